using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Pickwalk.Bounds;

/// <summary>Every batch whose reduced cost under some duals is below a threshold, least first. It never changes.</summary>
internal sealed class ColumnPool
{
    /// <summary>A set of orders is the bits of one number.</summary>
    public const int MostOrders = 128;

    // How far a plan's worst batch lies above its mean one, in reduced cost.
    private const double ThresholdOverMean = 2.2;

    private readonly List<Entry> entries;

    /// <summary>Takes over a list of entries, which can be long.</summary>
    public ColumnPool(Duals duals, double threshold, List<Entry> found)
    {
        (Duals, Threshold, entries) = (duals, threshold, found);
        CollectionsMarshal.AsSpan(found.ConvertAll(entry => entry.ReducedCost)).Sort(CollectionsMarshal.AsSpan(found));
    }

    public Duals Duals { get; }

    public double Threshold { get; }

    public ReadOnlySpan<Entry> Entries => CollectionsMarshal.AsSpan(entries);

    /// <summary>The entries whose reduced cost under other duals is below a threshold.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static List<Entry> Repriced(ReadOnlySpan<Entry> entries, Duals duals, double below)
    {
        List<Entry> found = [];
        foreach (ref readonly var entry in entries)
        {
            double paid = Pay((ulong)entry.Orders, duals.OfOrder, 0) + Pay((ulong)(entry.Orders >> 64), duals.OfOrder, 64);
            double reduced = entry.Cost - duals.OfBatch - paid;
            if (reduced < below)
            {
                found.Add(entry with { ReducedCost = reduced });
            }
        }

        return found;
    }

    /// <summary>The entries that have only open orders.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static Entry[] Within(ReadOnlySpan<Entry> entries, UInt128 open)
    {
        List<Entry> found = [];
        foreach (ref readonly var entry in entries)
        {
            if ((entry.Orders & ~open) == 0)
            {
                found.Add(entry);
            }
        }

        return [.. found];
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static UInt128 SetOf(ReadOnlySpan<int> orders)
    {
        UInt128 set = 0;
        foreach (int order in orders)
        {
            set |= UInt128.One << order;
        }

        return set;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static int[] OrdersOf(UInt128 set)
    {
        var orders = new int[(int)UInt128.PopCount(set)];
        for (int i = 0; i < orders.Length; i++, set &= set - 1)
        {
            orders[i] = (int)UInt128.TrailingZeroCount(set);
        }

        return orders;
    }

    /// <summary>
    /// Whether a plan of about this cost is likely to have all its batches here. It is not if the LP's value is far below it.
    /// </summary>
    public bool Suits(long cost, int batches) => Threshold >= ThresholdOverMean * (cost - Duals.Total(batches)) / batches;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Pay(ulong bits, double[] pay, int firstOrder)
    {
        double sum = 0;
        for (; bits != 0; bits &= bits - 1)
        {
            sum += pay[firstOrder + BitOperations.TrailingZeroCount(bits)];
        }

        return sum;
    }

    public readonly record struct Entry(UInt128 Orders, long Cost, double ReducedCost);
}
