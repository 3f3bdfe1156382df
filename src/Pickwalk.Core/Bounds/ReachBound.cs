using Pickwalk.Waves;

namespace Pickwalk.Bounds;

/// <summary>
/// A lower bound on the cost from how far the tours must reach. It holds for any wave, layout and routing policy, and
/// takes only as long as sorting the orders.
/// </summary>
/// <remarks>
/// Each order has a minimum cost: no batch that contains it costs less. Go through the orders by falling minimum cost.
/// When the orders so far no longer fit in k carts, at least k + 1 batches each cost at least the current order's
/// minimum.
/// </remarks>
internal static class ReachBound
{
    /// <param name="wave">The orders.</param>
    /// <param name="minCostOf">For an order, a lower bound on the cost of any batch that contains it.</param>
    public static long Compute(Wave wave, Func<int, long> minCostOf)
    {
        var loads = wave.Loads;
        long[] minCosts = [.. Enumerable.Range(0, loads.OrderCount).Select(minCostOf)];
        long[] load = loads.Sum([]);
        long bound = 0;
        long countedBatches = 0;
        foreach (int order in Enumerable.Range(0, minCosts.Length).OrderByDescending(order => minCosts[order]))
        {
            loads.Add(load, order);

            // Loads that were rounded up may seem to need one batch more than they do. It cannot be more, because
            // each order is rounded by at most a billionth of a cart.
            long neededBatches = Math.Max(1, loads.BatchesFor(load) - (loads.AreExact ? 0 : 1));
            bound += (neededBatches - countedBatches) * minCosts[order];
            countedBatches = neededBatches;
        }

        return bound;
    }
}
