using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Pickwalk.Routing;
using Pickwalk.Support;
using Pickwalk.Waves;

namespace Pickwalk.Bounds;

/// <summary>
/// Column generation by local search: from each batch of low reduced cost, it drops an order and adds the best ones that fit.
/// It may miss batches, so the LP's value is only a guide.
/// </summary>
internal sealed class HeuristicPricing(Loads loads, ICostEvaluator costs, double unit)
{
    private const int StepsPerTrial = 3;

    private readonly long[] load = loads.Sum([]);
    private readonly Dictionary<ulong, (SearchBatch Trip, double ReducedCost)> found = [];
    private SearchBatch trip = new(), grown = new();

    // Gains of less than this are not worth another solve.
    private readonly double tolerance = 1e-3 * unit;

    /// <summary>Solves and prices in turn until no better column is found. Returns false if the LP could not be solved.</summary>
    /// <param name="lp">The LP.</param>
    /// <param name="budget">Is charged. Only its deadline cuts this short.</param>
    /// <param name="mostRounds">How often to price at most.</param>
    public bool Converge(PartitionLp lp, Budget budget, int mostRounds)
    {
        int[] candidates = lp.Orders;
        var parts = costs.SetCandidates(candidates);
        var extras = new float[parts.Count];
        for (int round = 0; lp.Solve(budget); round++)
        {
            found.Clear();
            foreach (var seed in round == mostRounds ? [] : lp.Best(candidates.Length + 10))
            {
                budget.Spend(StepsPerTrial * (seed.Orders.Length + 1));
                for (int dropped = -1; dropped < seed.Orders.Length && !budget.Deadline.HasPassed; dropped++)
                {
                    Regrow(lp, seed, dropped < 0 ? SearchBatch.NoOrder : seed.Orders[dropped], candidates, parts, extras);
                }
            }

            if (found.Count == 0)
            {
                return true;
            }

            foreach (var (best, _) in found.Values.OrderBy(entry => entry.ReducedCost).Take(candidates.Length + 10))
            {
                lp.Add(new Column(best));
            }
        }

        return false;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Regrow(PartitionLp lp, Column seed, int dropped, int[] candidates, CostComponents parts, float[] extras)
    {
        var duals = lp.Duals;
        costs.Change(seed.Batch, dropped, SearchBatch.NoOrder, trip);
        ulong key = seed.Key ^ SearchBatch.KeyOf(dropped);
        Array.Clear(load);
        foreach (int order in trip.Orders)
        {
            loads.Add(load, order);
        }

        Offer(lp, key);
        while (loads.HasRoom(load))
        {
            costs.ExtraCosts(trip, extras);
            (int Order, double Gain) best = (SearchBatch.NoOrder, 0);
            for (int candidate = 0; candidate < candidates.Length; candidate++)
            {
                int order = candidates[candidate];
                double gain = duals.OfOrder[order] - parts.Sum(candidate, extras);
                if (gain > best.Gain && order != dropped && loads.Fits(load, order) && !trip.Orders.Contains(order))
                {
                    best = (order, gain);
                }
            }

            if (best.Order == SearchBatch.NoOrder)
            {
                return;
            }

            costs.Change(trip, SearchBatch.NoOrder, best.Order, grown);
            (trip, grown) = (grown, trip);
            costs.Improve(trip);
            loads.Add(load, best.Order);
            Offer(lp, key ^= SearchBatch.KeyOf(best.Order));
        }
    }

    private void Offer(PartitionLp lp, ulong key)
    {
        double reduced = lp.Duals.ReducedCost(CollectionsMarshal.AsSpan(trip.Orders), trip.Cost);
        if (reduced < -tolerance && trip.Orders.Count > 0 && !lp.Contains(key) && !found.ContainsKey(key))
        {
            found.Add(key, (trip.Copy(), reduced));
        }
    }
}
