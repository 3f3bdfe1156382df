using System.Runtime.CompilerServices;
using Pickwalk.Model;
using Pickwalk.Support;

namespace Pickwalk.Layouts;

/// <summary>
/// Operations on a square distance matrix among places, the numbered points of a layout. Entry [from][to] is a whole
/// number of ticks (the integer unit of length), stored as a float. The rows are padded to whole SIMD vectors.
/// </summary>
internal static class DistanceTable
{
    /// <summary>A table of up to this many places takes only milliseconds, so no deadline interrupts it.</summary>
    public const int MaxPlacesOfSmallTable = 2048;

    // A table of this many places takes 3.6 GB.
    private const int MaxPlaces = 30_000;

    // Loops that read both rows and columns take this many rows at a time, so that each cache line is fetched once.
    private const int StripRows = Floats.MaxVectorLength;

    /// <summary>Throws if a table for this many places exceeds the size limit or the free memory.</summary>
    /// <exception cref="InvalidProblemException">A table of so many places is too large.</exception>
    public static void CheckSizeAndMemory(int places)
    {
        const string Remedy = "Plan fewer orders at once, or let nearby bins share one place.";
        if (places > MaxPlaces)
        {
            throw new InvalidProblemException(
                DiagnosticCodes.TooLarge,
                "problem",
                $"The orders use {places:N0} places, and this kind of warehouse allows at most {MaxPlaces:N0}.",
                $"{Remedy}",
                places);
        }

        MemoryLimit.Require(BytesFor(places), $"The table of distances among {places:N0} places", Remedy);
    }

    public static double BytesFor(int places) => (double)places * Floats.Padded(places) * sizeof(float);

    /// <summary>Allocates a table of zeros. Returns null if told to stop.</summary>
    public static float[][]? TryAllocate(int places, int threads, Func<bool> shouldStop)
    {
        var table = new float[places][];
        ParallelWork.Run(places, threads, (_, row) =>
        {
            if (!shouldStop())
            {
                table[row] = new float[Floats.Padded(places)];
            }
        });
        return Array.Exists(table, row => row is null) ? null : table;
    }

    /// <summary>Whether every distance is the same in both directions.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static bool IsSymmetric(float[][] table)
    {
        for (int first = 0; first < table.Length; first += StripRows)
        {
            for (int to = first; to < table.Length; to++)
            {
                for (int from = first; from < Math.Min(first + StripRows, table.Length); from++)
                {
                    if (table[from][to] != table[to][from])
                    {
                        return false;
                    }
                }
            }
        }

        return true;
    }

    /// <summary>Makes a transposed copy. Returns null if told to stop.</summary>
    public static float[][]? TryTranspose(float[][] table, int threads, Func<bool> shouldStop)
    {
        if (TryAllocate(table.Length, threads, shouldStop) is not { } transposed)
        {
            return null;
        }

        bool isComplete = true;
        ParallelWork.Run(table[0].Length / StripRows, threads, (_, strip) =>
        {
            if (shouldStop())
            {
                isComplete = false;
                return;
            }

            TransposeStrip(table, strip * StripRows, transposed);
        });
        return isComplete ? transposed : null;
    }

    /// <summary>
    /// The shortest distance from one place to every place, also through other places (Dijkstra's algorithm). If told
    /// to stop, it returns a lower bound for the places that it has not settled yet.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static double[] ShortestDistancesFrom(int source, float[][] table, Func<bool> shouldStop)
    {
        double[] distances = [.. table[source].Take(table.Length).Select(distance => (double)distance)];
        Span<int> unsettled = Enumerable.Range(0, table.Length).ToArray();
        for (int nearest = source; !unsettled.IsEmpty;)
        {
            float[] row = table[unsettled[nearest]];
            double settledDistance = distances[unsettled[nearest]];
            if (shouldStop())
            {
                foreach (int place in unsettled)
                {
                    distances[place] = settledDistance;
                }

                break;
            }

            unsettled[nearest] = unsettled[^1];
            unsettled = unsettled[..^1];
            nearest = 0;
            double shortest = double.PositiveInfinity;
            for (int i = 0; i < unsettled.Length; i++)
            {
                double distance = double.MinNative(distances[unsettled[i]], settledDistance + row[unsettled[i]]);
                distances[unsettled[i]] = distance;
                if (distance < shortest)
                {
                    nearest = i;
                    shortest = distance;
                }
            }
        }

        return distances;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void TransposeStrip(float[][] table, int firstRow, float[][] transposed)
    {
        for (int to = 0; to < table.Length; to++)
        {
            for (int from = firstRow; from < Math.Min(firstRow + StripRows, table.Length); from++)
            {
                transposed[to][from] = table[from][to];
            }
        }
    }
}
