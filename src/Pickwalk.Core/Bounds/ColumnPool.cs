using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Pickwalk.Support;

namespace Pickwalk.Bounds;

/// <summary>
/// A pool of columns (batches) for set partitioning: those whose reduced cost under some dual values is below a
/// threshold, sorted by reduced cost. It never changes.
/// </summary>
internal sealed class ColumnPool
{
    // The typical ratio of the highest reduced cost among a good solution's batches to their mean reduced cost.
    private const double MaxToMeanReducedCost = 2.2;

    // An entry takes 32 bytes, and sorting, filtering and searching a pool make several copies of it.
    private const int WorkingBytesPerEntry = 6 * 32;

    private readonly List<Entry> entries;

    /// <summary>Sorts the list in place and keeps it, because it can be too long to copy.</summary>
    public ColumnPool(Duals duals, double threshold, List<Entry> entries)
    {
        Duals = duals;
        Threshold = threshold;
        this.entries = entries;
        var reducedCosts = entries.ConvertAll(entry => entry.ReducedCost);
        CollectionsMarshal.AsSpan(reducedCosts).Sort(CollectionsMarshal.AsSpan(entries));
    }

    public Duals Duals { get; }

    public double Threshold { get; }

    public ReadOnlySpan<Entry> Entries => CollectionsMarshal.AsSpan(entries);

    /// <summary>Whether there is enough memory to work with this many entries.</summary>
    public static bool HasMemoryFor(long entryCount) => MemoryLimit.HasRoomFor(entryCount * WorkingBytesPerEntry);

    /// <summary>Computes reduced costs under other dual values, and returns the entries below a threshold.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static List<Entry> Reprice(ReadOnlySpan<Entry> entries, Duals duals, double threshold)
    {
        List<Entry> found = [];
        foreach (ref readonly var entry in entries)
        {
            double dualSum = SumDuals((ulong)entry.Orders, duals.OfOrder, 0)
                + SumDuals((ulong)(entry.Orders >> 64), duals.OfOrder, 64);
            double reducedCost = entry.Cost - duals.OfBatchCount - dualSum;
            if (reducedCost < threshold)
            {
                found.Add(entry with { ReducedCost = reducedCost });
            }
        }

        return found;
    }

    /// <summary>The entries whose orders are all in the given bit set.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static Entry[] EntriesWithin(ReadOnlySpan<Entry> entries, UInt128 orders)
    {
        List<Entry> found = [];
        foreach (ref readonly var entry in entries)
        {
            if ((entry.Orders & ~orders) == 0)
            {
                found.Add(entry);
            }
        }

        return [.. found];
    }

    /// <summary>
    /// Whether the pool is likely to hold all batches of a solution with this cost and number of batches. It is not if
    /// the cost is far above the dual objective value.
    /// </summary>
    public bool IsLikelyToContain(long cost, int batchCount) =>
        Threshold >= MaxToMeanReducedCost * (cost - Duals.ObjectiveValue(batchCount)) / batchCount;

    // Sums the dual values of the orders in one 64-bit half of a set.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double SumDuals(ulong bits, double[] dualOfOrder, int firstOrder)
    {
        double sum = 0;
        for (; bits != 0; bits &= bits - 1)
        {
            sum += dualOfOrder[firstOrder + BitOperations.TrailingZeroCount(bits)];
        }

        return sum;
    }

    /// <summary>A column in compact form. Bit i of <paramref name="Orders"/> is set if it has order i.</summary>
    public readonly record struct Entry(UInt128 Orders, long Cost, double ReducedCost);
}
