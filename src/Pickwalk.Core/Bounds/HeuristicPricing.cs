using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Pickwalk.Routing;
using Pickwalk.Support;
using Pickwalk.Waves;

namespace Pickwalk.Bounds;

/// <summary>
/// Column generation with pricing by local search. From each column (batch) of low reduced cost, it removes one order
/// and greedily adds others. It can miss columns, so the value of the linear program (LP) is not a lower bound.
/// </summary>
/// <param name="loads">The orders' loads and the carts' capacities.</param>
/// <param name="evaluator">Computes the costs of batches.</param>
/// <param name="meanCost">The mean cost of an order.</param>
internal sealed class HeuristicPricing(Loads loads, ICostEvaluator evaluator, double meanCost)
{
    // One removal and the additions after it count as this many steps of the work budget.
    private const int StepsPerTrial = 3;

    // A round starts from (number of orders + this many) columns, and adds at most that many new ones.
    private const int ExtraColumnsPerRound = 10;

    // A reduced cost that is negative by less than this is not worth solving the LP again.
    private readonly double tolerance = 1e-3 * meanCost;

    // The new columns of the current round, by the hash of their orders.
    private readonly Dictionary<ulong, (SearchBatch Batch, double ReducedCost)> newColumns = [];

    // The batch that the local search is working on, its load, and a spare object for its next version.
    private readonly long[] load = loads.Sum([]);
    private SearchBatch batch = new();
    private SearchBatch extended = new();

    /// <summary>Solves the LP and prices in turn, until no column of negative reduced cost is found.</summary>
    /// <param name="lp">The LP, which receives the new columns.</param>
    /// <param name="budget">Is charged for the work. Only its deadline stops this method.</param>
    /// <param name="maxRounds">The largest number of pricing rounds.</param>
    /// <returns>False if the LP could not be solved.</returns>
    public bool GenerateColumns(PartitionLp lp, Budget budget, int maxRounds)
    {
        var components = evaluator.SetCandidates(lp.Orders);
        var insertionCosts = new float[components.Count];
        int columnsPerRound = lp.Orders.Length + ExtraColumnsPerRound;
        for (int round = 0; lp.Solve(budget); round++)
        {
            if (round == maxRounds)
            {
                return true;
            }

            newColumns.Clear();
            foreach (var start in lp.LowestReducedCostColumns(columnsPerRound))
            {
                budget.Spend(StepsPerTrial * (start.Orders.Length + 1));

                // The first trial removes no order.
                for (int i = -1; i < start.Orders.Length && !budget.Deadline.HasPassed; i++)
                {
                    int removedOrder = i < 0 ? SearchBatch.NoOrder : start.Orders[i];
                    RemoveAndRefill(lp, start, removedOrder, components, insertionCosts);
                }
            }

            if (newColumns.Count == 0)
            {
                return true;
            }

            var best = newColumns.Values.OrderBy(column => column.ReducedCost).Take(columnsPerRound);
            lp.AddAll(best.Select(column => new Column(column.Batch)));
        }

        return false;
    }

    // Removes one order from a column, and then keeps adding the order that lowers the reduced cost most.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void RemoveAndRefill(
        PartitionLp lp, Column start, int removedOrder, CostComponents components, float[] insertionCosts)
    {
        var duals = lp.Duals;
        int[] candidates = lp.Orders;
        evaluator.Change(start.Batch, removedOrder, SearchBatch.NoOrder, batch);
        ulong key = start.Key ^ SearchBatch.KeyOf(removedOrder);
        Array.Clear(load);
        foreach (int order in batch.Orders)
        {
            loads.Add(load, order);
        }

        KeepIfImproving(lp, key);
        while (loads.HasRoom(load))
        {
            evaluator.ExtraCosts(batch, insertionCosts);
            (int Order, double Gain) best = (SearchBatch.NoOrder, 0);
            for (int candidate = 0; candidate < candidates.Length; candidate++)
            {
                int order = candidates[candidate];
                double gain = duals.OfOrder[order] - components.Sum(candidate, insertionCosts);
                if (gain > best.Gain
                    && order != removedOrder
                    && loads.Fits(load, order)
                    && !batch.Orders.Contains(order))
                {
                    best = (order, gain);
                }
            }

            if (best.Order == SearchBatch.NoOrder)
            {
                return;
            }

            evaluator.Change(batch, SearchBatch.NoOrder, best.Order, extended);
            (batch, extended) = (extended, batch);
            evaluator.Improve(batch);
            loads.Add(load, best.Order);
            key ^= SearchBatch.KeyOf(best.Order);
            KeepIfImproving(lp, key);
        }
    }

    // Keeps the current batch if it is new and has a negative reduced cost.
    private void KeepIfImproving(PartitionLp lp, ulong key)
    {
        double reducedCost = lp.Duals.ReducedCost(CollectionsMarshal.AsSpan(batch.Orders), batch.Cost);
        if (reducedCost < -tolerance && batch.Orders.Count > 0 && !lp.Contains(key) && !newColumns.ContainsKey(key))
        {
            newColumns.Add(key, (batch.Copy(), reducedCost));
        }
    }
}
