using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Pickwalk.Support;
using Pickwalk.Waves;
using Entry = Pickwalk.Bounds.ColumnPool.Entry;

namespace Pickwalk.Bounds;

/// <summary>
/// Finds the cheapest way to pick some orders with batches from a catalogue, by depth-first search. Batches cost what the duals pay
/// for them plus their reduced costs, so each one that is taken narrows what the others may have.
/// </summary>
internal sealed class ExactCover(Loads loads, ColumnPool catalogue, long step)
{
    private const int MostRemembered = 1 << 19;
    private const int EntriesFilteredPerStep = 400, EntriesCountedPerStep = 50;

    // Each level of the search lists its entries here, after those of the level above.
    private readonly List<Entry> lists = [];
    private readonly List<Entry> taken = [];
    private readonly Dictionary<UInt128, long> cheapestWayTo = [];
    private readonly long[] openLoad = loads.Sum([]);
    private readonly int[] counts = new int[ColumnPool.MostOrders];
    private readonly double[] leastShares = new double[ColumnPool.MostOrders];
    private readonly double[] pay = catalogue.Duals.OfOrder;

    // Reduced costs may be a hair below zero, and sums of them are not exact.
    private readonly double allowance = (1e-9 * catalogue.Duals.OfOrder.Sum(Math.Abs))
        - (loads.OrderCount * Math.Min(0, catalogue.Entries.IsEmpty ? 0 : catalogue.Entries[0].ReducedCost));

    private Budget? budget;
    private long mostCost;

    /// <summary>The cheapest batches that the search found, if any.</summary>
    public Entry[]? Best { get; private set; }

    /// <summary>Searches, once, for batches that have just the open orders and cost no more than <paramref name="most"/>.</summary>
    /// <returns>False if the budget ran out first.</returns>
    public bool Search(UInt128 open, long most, Budget limit)
    {
        (mostCost, budget) = (most, limit);
        return Visit(open, catalogue.Entries, end: 0, cost: 0, Shift(open, +1));
    }

    // The entries of the level above are `above`, and the lists are in use up to `end`.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool Visit(UInt128 open, ReadOnlySpan<Entry> above, int end, long cost, double openPay)
    {
        if (open == 0 && cost <= mostCost)
        {
            (Best, mostCost) = ([.. taken], cost - step);
        }

        double floor = cost + openPay + (catalogue.Duals.OfBatch * loads.BatchesFor(openLoad)) - allowance;
        if (open == 0 || floor > mostCost || WasReachedAsCheaply(open, cost))
        {
            return true;
        }

        var entries = Filter(above, open, mostCost - floor, end);
        var scarcest = ScarcestOrder(entries, open, mostCost - floor);
        if (budget!.IsSpent)
        {
            return false;
        }

        bool finished = true;
        for (int index = 0; scarcest != 0 && finished && index < entries.Length && floor + entries[index].ReducedCost <= mostCost; index++)
        {
            ref readonly var entry = ref entries[index];
            if ((entry.Orders & scarcest) != 0)
            {
                taken.Add(entry);
                finished = Visit(open ^ entry.Orders, entries, end + entries.Length, cost + entry.Cost, openPay - Shift(entry.Orders, -1));
                Shift(entry.Orders, +1);
                taken.RemoveAt(taken.Count - 1);
            }
        }

        return finished;
    }

    private bool WasReachedAsCheaply(UInt128 open, long cost)
    {
        if (cheapestWayTo.TryGetValue(open, out long earlier) && earlier <= cost)
        {
            return true;
        }

        if (cheapestWayTo.Count < MostRemembered)
        {
            cheapestWayTo[open] = cost;
        }

        return false;
    }

    // If the list has to grow, the levels above go on reading its old array, which stays as it was.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private ReadOnlySpan<Entry> Filter(ReadOnlySpan<Entry> above, UInt128 open, double spare, int end)
    {
        CollectionsMarshal.SetCount(lists, end);
        int index = 0;
        for (var closed = ~open; index < above.Length && above[index].ReducedCost <= spare; index++)
        {
            if ((above[index].Orders & closed) == 0)
            {
                lists.Add(above[index]);
            }
        }

        budget!.Spend(1 + (index / EntriesFilteredPerStep) + ((lists.Count - end) / EntriesCountedPerStep));
        return CollectionsMarshal.AsSpan(lists)[end..];
    }

    // The open order that the fewest entries have, as a set. It is empty if the entries cannot cover all orders with what is spare,
    // even when each order pays only its least share of an entry's reduced cost.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private UInt128 ScarcestOrder(ReadOnlySpan<Entry> entries, UInt128 open, double spare)
    {
        Array.Clear(counts);
        Array.Fill(leastShares, double.PositiveInfinity);
        foreach (ref readonly var entry in entries)
        {
            double share = entry.ReducedCost / (int)UInt128.PopCount(entry.Orders);
            Tally((ulong)entry.Orders, 0, share);
            Tally((ulong)(entry.Orders >> 64), 64, share);
        }

        int scarcest = (int)UInt128.TrailingZeroCount(open);
        for (var set = open; set != 0; set &= set - 1)
        {
            int order = (int)UInt128.TrailingZeroCount(set);
            spare -= leastShares[order];
            scarcest = counts[order] < counts[scarcest] ? order : scarcest;
        }

        return spare >= 0 ? UInt128.One << scarcest : 0;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Tally(ulong bits, int firstOrder, double share)
    {
        for (; bits != 0; bits &= bits - 1)
        {
            int order = firstOrder + BitOperations.TrailingZeroCount(bits);
            counts[order]++;
            leastShares[order] = double.MinNative(leastShares[order], share);
        }
    }

    // Adds some orders to the open load, or takes them from it, and returns what they are paid.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double Shift(UInt128 orders, int sign)
    {
        double paid = 0;
        for (var set = orders; set != 0; set &= set - 1)
        {
            int order = (int)UInt128.TrailingZeroCount(set);
            paid += pay[order];
            var amounts = loads.Of(order);
            for (int measure = 0; measure < amounts.Length; measure++)
            {
                openLoad[measure] += sign * amounts[measure];
            }
        }

        return paid;
    }
}
