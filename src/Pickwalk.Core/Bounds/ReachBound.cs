using Pickwalk.Waves;

namespace Pickwalk.Bounds;

/// <summary>A lower bound for any wave, layout and policy, in the time that sorting the orders takes.</summary>
/// <remarks>
/// An order has a floor: no walk that serves it is shorter. Take the orders from the highest floor down. Once they are more than k
/// carts can hold, at least k + 1 batches each cost as much as the floor reached.
/// </remarks>
internal static class ReachBound
{
    /// <param name="wave">The orders.</param>
    /// <param name="floor">What every batch with an order costs at the least.</param>
    public static long Of(Wave wave, Func<int, long> floor)
    {
        long[] floors = [.. Enumerable.Range(0, wave.Orders.Count).Select(floor)];
        long[] load = wave.Loads.Sum([]);
        long bound = 0, batches = 0;
        foreach (int order in Enumerable.Range(0, floors.Length).OrderByDescending(order => floors[order]))
        {
            wave.Loads.Add(load, order);

            // Loads that were rounded up may seem to need one batch more than they do.
            long needed = Math.Max(1, wave.Loads.BatchesFor(load) - (wave.Loads.AreExact ? 0 : 1));
            bound += (needed - batches) * floors[order];
            batches = needed;
        }

        return bound;
    }
}
