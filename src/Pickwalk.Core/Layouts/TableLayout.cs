using System.Diagnostics.CodeAnalysis;
using System.Numerics;
using System.Runtime.CompilerServices;
using Pickwalk.Layouts.Paths;
using Pickwalk.Model;
using Pickwalk.Support;

namespace Pickwalk.Layouts;

/// <summary>
/// Any warehouse as a table of the distances among the start, the end and the locations in use. They are whole ticks held as floats,
/// which are exact to seven digits however large and small ones are mixed.
/// </summary>
internal sealed class TableLayout : Layout
{
    // Their table takes 3.6 GB.
    private const int MostPlaces = 30_000;

    // More than any walk, yet a whole wave's sum of it fits a long.
    private const float NoWay = 1L << 44;

    private readonly LocationIndex gazetteer;

    // From the row's place to the column's, and the other way round. Rows are padded to whole vectors.
    private readonly float[][] table, transposed;
    private readonly Lazy<long[]> leastWalks;

    public TableLayout(ShortestPathProvider ground, int threads)
    {
        (gazetteer, End, Tick) = (ground.Places, ground.Places.End, ground.Tick);
        int count = gazetteer.Names.Length;
        if (count > MostPlaces)
        {
            throw new InvalidProblemException(
                "problem",
                $"The orders use {count:N0} places, and this kind of warehouse takes {MostPlaces:N0}. Let nearby bins share one.");
        }

        table = Blank(count);
        ground.Measure(table, threads);
        ParallelWork.Run(count, threads, (_, from) => MarkNoWay(table[from]));
        IsSymmetric = Mirrors(table);
        transposed = IsSymmetric ? table : Transpose(table, threads);
        leastWalks = new(() => [.. Shortcuts(Start, table).Zip(Shortcuts(End, transposed), (there, back) => there + back)]);
    }

    public override int Start => 0;

    public override int End { get; }

    public override bool IsSymmetric { get; }

    // A matrix is taken as given, and rounding to ticks can break the rule by a hair.
    public override bool ObeysTriangleInequality => false;

    protected override decimal Tick { get; }

    public override bool TryLocate(string code, out int place, [NotNullWhen(false)] out string? fault)
    {
        (place, fault) = gazetteer.Locate(code);
        fault ??= !Connects(Start, place) ? $"cannot be reached from {gazetteer.Names[Start]}"
            : !Connects(place, End) ? $"has no way on to {gazetteer.Names[End]}"
            : null;
        return fault is null;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override long Distance(int from, int to) => float.ConvertToIntegerNative<long>(table[from][to]);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override long DistanceBack(int to, int from) => float.ConvertToIntegerNative<long>(transposed[to][from]);

    public override bool Connects(int from, int to) => table[from][to] < NoWay;

    public override bool AllowsAnySequence(int[] places)
    {
        // Reaching is transitive, so places that reach more others come earlier on every walk.
        int[] inTurn = [.. places.Distinct().OrderBy(from => table[from].AsSpan().Count(NoWay))];
        if (inTurn.Zip(inTurn.Skip(1)).Where(pair => !Connects(pair.First, pair.Second)).ToArray() is [var (a, b), ..])
        {
            string[] names = gazetteer.Names;
            throw new InvalidProblemException(
                "problem", $"No walk can visit both '{names[a]}' and '{names[b]}'. Add the way back from the end, or plan them apart.");
        }

        return inTurn is [] || Connects(inTurn[^1], inTurn[0]);
    }

    public override long TourLowerBound(ReadOnlySpan<int> places) => places.ToArray().Max(place => leastWalks.Value[place]);

    public override DistanceRows RowsTo(int[] places) => new TableDistanceRows(table, transposed, places);

    private static float[][] Blank(int count) => [.. Enumerable.Range(0, count).Select(_ => new float[Floats.Padded(count)])];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void MarkNoWay(float[] row)
    {
        foreach (ref var distances in Floats.Vectors(row))
        {
            distances = Vector.MinNative(distances, new Vector<float>(NoWay));
        }
    }

    // Both go by strips of a few rows, so that each line of the cache is fetched once.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static bool Mirrors(float[][] table)
    {
        for (int first = 0; first < table.Length; first += Floats.Widest)
        {
            for (int to = first; to < table.Length; to++)
            {
                for (int from = first; from < Math.Min(first + Floats.Widest, table.Length); from++)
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

    private static float[][] Transpose(float[][] table, int threads)
    {
        float[][] turned = Blank(table.Length);
        ParallelWork.Run(table[0].Length / Floats.Widest, threads, [MethodImpl(MethodImplOptions.AggressiveOptimization)] (_, strip) =>
        {
            for (int to = 0, first = strip * Floats.Widest; to < table.Length; to++)
            {
                for (int from = first; from < Math.Min(first + Floats.Widest, table.Length); from++)
                {
                    turned[to][from] = table[from][to];
                }
            }
        });
        return turned;
    }

    // The least distance to each place by way of any others.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static long[] Shortcuts(int source, float[][] rows)
    {
        long[] least = [.. rows[source].Take(rows.Length).Select(distance => (long)distance)];
        Span<int> open = Enumerable.Range(0, rows.Length).ToArray();
        for (int nearest = source; !open.IsEmpty;)
        {
            var (row, here) = (rows[open[nearest]], least[open[nearest]]);
            open[nearest] = open[^1];
            open = open[..^1];
            long shortest = long.MaxValue;
            for (int i = 0; i < open.Length; i++)
            {
                long distance = least[open[i]] = Math.Min(least[open[i]], here + float.ConvertToIntegerNative<long>(row[open[i]]));
                (nearest, shortest) = distance < shortest ? (i, distance) : (nearest, shortest);
            }
        }

        return least;
    }
}
