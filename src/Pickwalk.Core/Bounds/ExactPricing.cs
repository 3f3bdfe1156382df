using System.Runtime.CompilerServices;
using Pickwalk.Routing;
using Pickwalk.Support;
using Pickwalk.Waves;

namespace Pickwalk.Bounds;

/// <summary>
/// Exact pricing for column generation: enumerates every batch whose reduced cost is below a threshold, by branch and
/// bound over the orders.
/// </summary>
/// <remarks>
/// A node is a batch with the candidate orders that may still be added. Adding an order never makes a batch cheaper.
/// Adding several orders therefore costs at least the largest of their single insertion costs, and gains at most a
/// fractional knapsack of their dual values. A child may add only candidates with a lower insertion cost than the order
/// that it added itself. Its cost then already includes the largest insertion, and its knapsack has few items.
/// </remarks>
internal sealed class ExactPricing
{
    private const int NodesBetweenBudgetChecks = 64;
    private const int StepsPerNode = 2;

    // Insertion costs are floats. The error of their sum stays below this fraction of a batch's cost.
    private const double RelativeCostError = 1e-6;

    // The allowance for rounding in sums of sizes, as a fraction of a cart.
    private const double SizeTolerance = 1e-9;

    // Replaces a size of zero in a division.
    private const double MinSize = 1e-18;

    private readonly Loads loads;
    private readonly IExactCosts costs;
    private readonly Duals duals;

    // The current node's orders and their load.
    private readonly int[] batch;
    private readonly long[] load;

    // By order: the fraction of a cart that it takes, in the measure (such as weight) that needs most carts.
    private readonly double[] sizes;

    // By depth: every order's insertion cost; the candidates by falling dual value per size, as the knapsack needs
    // them; and the candidates by rising insertion cost.
    private readonly float[][] insertionCostsAtDepth;
    private readonly int[][] candidatesAtDepth;
    private readonly long[][] sortKeysAtDepth;

    // A node is pruned only if its bound exceeds the threshold by this much, because the bound has rounding errors.
    private readonly double tolerance;
    private ColumnVisitor visit = (_, _, _) => true;
    private Budget? budget;
    private double threshold;
    private long nodeCount;
    private bool isStopped;

    /// <param name="loads">The orders' loads and the carts' capacities.</param>
    /// <param name="costs">Exact costs, which never fall when an order is added.</param>
    /// <param name="duals">Any dual values.</param>
    /// <param name="maxCost">Batches that cost more may be missed. It sets the allowance for rounding.</param>
    /// <param name="minTolerance">The minimum allowance for rounding, for costs that are themselves rounded.</param>
    public ExactPricing(Loads loads, IExactCosts costs, Duals duals, long maxCost, double minTolerance = 0)
    {
        this.loads = loads;
        this.costs = costs;
        this.duals = duals;
        int orderCount = loads.OrderCount;
        int[] orders = [.. Enumerable.Range(0, orderCount)];
        batch = new int[orderCount];
        load = loads.Sum([]);
        tolerance = Math.Max(minTolerance, RelativeCostError * maxCost);
        sizes = Array.ConvertAll(orders, loads.Size);
        T[][] RowForEachDepth<T>() => [.. Enumerable.Range(0, orderCount + 1).Select(_ => new T[orderCount])];
        insertionCostsAtDepth = RowForEachDepth<float>();
        candidatesAtDepth = RowForEachDepth<int>();
        sortKeysAtDepth = RowForEachDepth<long>();
        double DualPerSize(int order) => duals.OfOrder[order] / Math.Max(MinSize, sizes[order]);
        candidatesAtDepth[0] = [.. orders.OrderByDescending(DualPerSize)];
        costs.SetCandidates(orders);
    }

    /// <summary>Receives a batch that was found, and returns whether the enumeration should continue.</summary>
    public delegate bool ColumnVisitor(ReadOnlySpan<int> orders, long cost, double reducedCost);

    /// <summary>Calls the visitor for each batch whose reduced cost is below the threshold.</summary>
    /// <returns>True if the enumeration was complete, and false if the visitor or the budget stopped it.</returns>
    public bool Enumerate(double reducedCostThreshold, Budget searchBudget, ColumnVisitor visitor)
    {
        threshold = reducedCostThreshold;
        budget = searchBudget;
        visit = visitor;
        isStopped = false;
        Branch(depth: 0, loads.OrderCount, -duals.OfBatchCount, room: 1);
        return !isStopped;
    }

    // Creates a child for each candidate of a node. The depth is the number of orders in the batch, and the room is the
    // fraction of the cart that is free. The reduced cost is summed from insertion costs, so it may be too low.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Branch(int depth, int candidateCount, double reducedCost, double room)
    {
        if (++nodeCount % NodesBetweenBudgetChecks == 0)
        {
            budget!.Spend(StepsPerNode * NodesBetweenBudgetChecks);
            isStopped |= budget.IsSpent;
        }

        Span<float> insertionCosts = insertionCostsAtDepth[depth];
        var candidates = candidatesAtDepth[depth].AsSpan(0, candidateCount);
        var sortKeys = sortKeysAtDepth[depth].AsSpan(0, candidateCount);
        costs.ExtraCosts(batch.AsSpan(0, depth), insertionCosts);

        // A key has the insertion cost in its high half and the order in its low half. The bits of floats that are not
        // negative sort like their values.
        for (int i = 0; i < candidateCount; i++)
        {
            long costBits = BitConverter.SingleToInt32Bits(insertionCosts[candidates[i]]);
            sortKeys[i] = (costBits << 32) | (uint)candidates[i];
        }

        sortKeys.Sort();
        double maxGain = FractionalKnapsack(candidates, room);
        for (int i = candidateCount - 1; i >= 0 && !isStopped; i--)
        {
            // The order is removed from the candidates of this child and of all later ones.
            int order = (int)sortKeys[i];
            int position = candidates.IndexOf(order);
            candidates[(position + 1)..].CopyTo(candidates[position..]);
            candidates = candidates[..^1];
            if (reducedCost + insertionCosts[order] - maxGain < threshold + tolerance)
            {
                double childReducedCost = reducedCost + insertionCosts[order] - duals.OfOrder[order];
                VisitChild(order, depth, candidates, childReducedCost, room - sizes[order]);
            }
        }
    }

    // Adds an order to the batch, reports the batch if it is below the threshold, and branches unless it is pruned.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void VisitChild(int order, int parentDepth, ReadOnlySpan<int> candidates, double reducedCost, double room)
    {
        batch[parentDepth] = order;
        int depth = parentDepth + 1;
        if (reducedCost < threshold + tolerance)
        {
            var orders = batch.AsSpan(0, depth);
            long cost = costs.Cost(orders);
            double exactReducedCost = duals.ReducedCost(orders, cost);
            if (exactReducedCost < threshold && !visit(orders, cost, exactReducedCost))
            {
                isStopped = true;
            }
        }

        if (reducedCost - FractionalKnapsack(candidates, room) >= threshold + tolerance)
        {
            return;
        }

        // Keeps the candidates that still fit. Each is written first and counted afterwards, which avoids a branch.
        loads.Add(load, order);
        Span<int> fitting = candidatesAtDepth[depth];
        int fittingCount = 0;
        foreach (int candidate in candidates)
        {
            fitting[fittingCount] = candidate;
            fittingCount += loads.Fits(load, candidate) ? 1 : 0;
        }

        if (fittingCount > 0 && reducedCost - FractionalKnapsack(fitting[..fittingCount], room) < threshold + tolerance)
        {
            Branch(depth, fittingCount, reducedCost, room);
        }

        loads.Remove(load, order);
    }

    // An upper bound on the sum of the dual values of candidates that fit in the room together.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double FractionalKnapsack(ReadOnlySpan<int> candidates, double room)
    {
        double gain = 0;
        double[] dualOfOrder = duals.OfOrder;
        double[] sizeOfOrder = sizes;
        room += SizeTolerance;
        foreach (int order in candidates)
        {
            if (dualOfOrder[order] <= 0)
            {
                break;
            }

            if (sizeOfOrder[order] > room)
            {
                return gain + (dualOfOrder[order] * room / sizeOfOrder[order]);
            }

            gain += dualOfOrder[order];
            room -= sizeOfOrder[order];
        }

        return gain;
    }
}
