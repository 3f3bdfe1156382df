using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Pickwalk.Support;
using Pickwalk.Waves;
using PoolEntry = Pickwalk.Bounds.ColumnPool.Entry;

namespace Pickwalk.Bounds;

/// <summary>
/// Solves set partitioning over a pool of columns (batches) by depth-first branch and bound. An instance is for one
/// search.
/// </summary>
/// <remarks>
/// A solution costs the dual objective value plus the reduced costs of its columns. Each column that is chosen
/// therefore lowers the reduced cost that the other columns may have. Sets of orders are bit sets, and an order is
/// open if no chosen column has it.
/// </remarks>
/// <param name="loads">The orders' loads, which give the number of batches that the open orders need.</param>
/// <param name="pool">The columns, sorted by reduced cost.</param>
/// <param name="costStep">The cost of every solution is a multiple of this.</param>
internal sealed class ExactCover(Loads loads, ColumnPool pool, long costStep)
{
    private const int MaxVisitedStates = 1 << 19;

    // Filtering or counting this many pool entries is one step of the work budget.
    private const int EntriesFilteredPerStep = 400;
    private const int EntriesCountedPerStep = 50;

    // The allowance for rounding errors, as a fraction of the sum of the absolute dual values.
    private const double RelativeRoundingError = 1e-9;

    // Each level of the search stores its candidate columns here, after those of the level above.
    private readonly List<PoolEntry> candidateStack = [];
    private readonly List<PoolEntry> chosen = [];

    // For each set of open orders that has been visited, the lowest cost at which it was reached.
    private readonly Dictionary<UInt128, long> visitedStates = [];
    private readonly long[] openLoad = loads.Sum([]);
    private readonly double[] dualOfOrder = pool.Duals.OfOrder;

    // By order: how many candidates have it, and the lowest reduced cost per order among them.
    private readonly int[] candidateCounts = new int[OrderSet.MaxOrders];
    private readonly double[] minReducedCostPerOrder = new double[OrderSet.MaxOrders];

    // Subtracted from each node's bound, since sums are not exact and reduced costs can be slightly negative.
    private readonly double tolerance = (RelativeRoundingError * pool.Duals.OfOrder.Sum(Math.Abs))
        - (loads.OrderCount * Math.Min(0, pool.Entries.IsEmpty ? 0 : pool.Entries[0].ReducedCost));

    private Budget? budget;

    // Only solutions up to this cost are of interest. It falls whenever one is found.
    private long maxCost;

    /// <summary>The columns of the cheapest solution that the search found, if it found any.</summary>
    public PoolEntry[]? Best { get; private set; }

    /// <summary>Searches for columns that cover each of the orders once, and cost no more than a limit.</summary>
    /// <returns>True if the search was complete, and false if the budget ran out first.</returns>
    public bool Search(UInt128 orders, long costLimit, Budget searchBudget)
    {
        maxCost = costLimit;
        budget = searchBudget;
        double dualSum = ChangeOpenLoad(orders, +1);
        return Visit(orders, pool.Entries, stackSize: 0, cost: 0, dualSum);
    }

    // Searches below one node. The cost is that of the chosen columns. Returns false if the budget ran out.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool Visit(
        UInt128 open, ReadOnlySpan<PoolEntry> parentCandidates, int stackSize, long cost, double openDualSum)
    {
        if (open == 0 && cost <= maxCost)
        {
            Best = [.. chosen];
            maxCost = cost - costStep;
        }

        double bound = cost + openDualSum + (pool.Duals.OfBatchCount * loads.BatchesFor(openLoad)) - tolerance;
        if (open == 0 || bound > maxCost || !RecordVisit(open, cost))
        {
            return true;
        }

        var candidates = PushCandidates(parentCandidates, open, maxCost - bound, stackSize);
        var branchOrder = ChooseBranchOrder(candidates, open, maxCost - bound);
        if (budget!.IsSpent)
        {
            return false;
        }

        if (branchOrder == 0)
        {
            return true;
        }

        bool isComplete = true;
        for (int i = 0; isComplete && i < candidates.Length && bound + candidates[i].ReducedCost <= maxCost; i++)
        {
            ref readonly var column = ref candidates[i];
            if ((column.Orders & branchOrder) != 0)
            {
                chosen.Add(column);
                double columnDualSum = ChangeOpenLoad(column.Orders, -1);
                isComplete = Visit(
                    open ^ column.Orders,
                    candidates,
                    stackSize + candidates.Length,
                    cost + column.Cost,
                    openDualSum - columnDualSum);
                ChangeOpenLoad(column.Orders, +1);
                chosen.RemoveAt(chosen.Count - 1);
            }
        }

        return isComplete;
    }

    // Returns false if the same open orders were already reached at no higher cost, so that this node is dominated.
    private bool RecordVisit(UInt128 open, long cost)
    {
        if (visitedStates.TryGetValue(open, out long earlierCost) && earlierCost <= cost)
        {
            return false;
        }

        if (visitedStates.Count < MaxVisitedStates)
        {
            visitedStates[open] = cost;
        }

        return true;
    }

    // Copies the parent's candidates that are still possible to the stack. If the stack has to grow, the levels above
    // keep reading its old array, which stays unchanged.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private ReadOnlySpan<PoolEntry> PushCandidates(
        ReadOnlySpan<PoolEntry> parentCandidates, UInt128 open, double maxReducedCost, int stackSize)
    {
        CollectionsMarshal.SetCount(candidateStack, stackSize);
        var covered = ~open;
        int index = 0;
        for (; index < parentCandidates.Length && parentCandidates[index].ReducedCost <= maxReducedCost; index++)
        {
            if ((parentCandidates[index].Orders & covered) == 0)
            {
                candidateStack.Add(parentCandidates[index]);
            }
        }

        int pushedCount = candidateStack.Count - stackSize;
        budget!.Spend(1 + (index / EntriesFilteredPerStep) + (pushedCount / EntriesCountedPerStep));
        return CollectionsMarshal.AsSpan(candidateStack)[stackSize..];
    }

    // Returns the open order that is in the fewest candidates, as a set of one order. Returns the empty set if the node
    // can be pruned: each open order adds at least the lowest reduced cost per order among its candidates, and the sum
    // of these exceeds the gap.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private UInt128 ChooseBranchOrder(ReadOnlySpan<PoolEntry> candidates, UInt128 open, double gap)
    {
        Array.Clear(candidateCounts);
        Array.Fill(minReducedCostPerOrder, double.PositiveInfinity);
        foreach (ref readonly var column in candidates)
        {
            double reducedCostPerOrder = column.ReducedCost / (int)UInt128.PopCount(column.Orders);
            CountCandidate((ulong)column.Orders, 0, reducedCostPerOrder);
            CountCandidate((ulong)(column.Orders >> 64), 64, reducedCostPerOrder);
        }

        int branchOrder = (int)UInt128.TrailingZeroCount(open);
        for (var set = open; set != 0; set &= set - 1)
        {
            int order = (int)UInt128.TrailingZeroCount(set);
            gap -= minReducedCostPerOrder[order];
            branchOrder = candidateCounts[order] < candidateCounts[branchOrder] ? order : branchOrder;
        }

        return gap >= 0 ? UInt128.One << branchOrder : 0;
    }

    // Counts a candidate for the orders in one 64-bit half of its set.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void CountCandidate(ulong bits, int firstOrder, double reducedCostPerOrder)
    {
        for (; bits != 0; bits &= bits - 1)
        {
            int order = firstOrder + BitOperations.TrailingZeroCount(bits);
            candidateCounts[order]++;
            minReducedCostPerOrder[order] = double.MinNative(minReducedCostPerOrder[order], reducedCostPerOrder);
        }
    }

    // Adds orders to the open load (sign +1) or removes them (sign -1). Returns the sum of their dual values.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double ChangeOpenLoad(UInt128 orders, int sign)
    {
        double dualSum = 0;
        for (var set = orders; set != 0; set &= set - 1)
        {
            int order = (int)UInt128.TrailingZeroCount(set);
            dualSum += dualOfOrder[order];
            var load = loads.Of(order);
            for (int measure = 0; measure < load.Length; measure++)
            {
                openLoad[measure] += sign * load[measure];
            }
        }

        return dualSum;
    }
}
