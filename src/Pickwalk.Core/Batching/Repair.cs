using Pickwalk.Preparation;
using Pickwalk.Routing;

namespace Pickwalk.Batching;

/// <summary>Makes a plan that fits from batches that may not, so that a search can be stopped at any time.</summary>
internal static class Repair
{
    // The insertions that are tried in all, and at least for each order.
    private const int Work = 40_000;
    private const int FewestTries = 4;
    private const int EvictionsTried = 16;
    private const int LooksPerTry = 16;

    /// <summary>
    /// Takes the orders that are easiest to place out of overloaded batches, and puts each where it adds least. The batches stay as they
    /// are.
    /// </summary>
    public static Draft Of(IEnumerable<OpenBatch> batches, Loads loads, ITripCosts costs)
    {
        Trip Changed(Trip trip, int leaving, int entering)
        {
            var changed = new Trip();
            costs.Change(trip, leaving, entering, changed);
            return changed;
        }

        var scratch = new Trip();
        long Change(Trip trip, int leaving, int entering)
        {
            costs.Change(trip, leaving, entering, scratch);
            return scratch.Cost - trip.Cost;
        }

        var empty = costs.Measure([]);
        long Alone(int order) => Change(empty, Trip.NoOrder, order);

        List<OpenBatch> plan = [.. batches.Select(batch => new OpenBatch(batch.Trip, loads))];
        List<int> homeless = [];
        foreach (var batch in plan)
        {
            while (!loads.Fits(batch.Load))
            {
                int order = batch.Trip.Orders.Where(order => loads.Relieves(batch.Load, order)).Take(EvictionsTried)
                    .MinBy(order => (Alone(order) / 2) + Change(batch.Trip, order, Trip.NoOrder));
                batch.Trip = Changed(batch.Trip, order, Trip.NoOrder);
                loads.Remove(batch.Load, order);
                homeless.Add(order);
            }
        }

        LinkedList<OpenBatch> roomy = new(plan.Where(batch => batch.Trip.Orders.Count > 0 && loads.HasRoom(batch.Load)));
        int tries = Math.Max(FewestTries, Work / Math.Max(1, homeless.Count));
        foreach (int order in homeless.OrderByDescending(Alone))
        {
            var home = roomy.Take(LooksPerTry * tries).Where(batch => loads.Fits(batch.Load, order)).Take(tries)
                .MinBy(batch => Change(batch.Trip, Trip.NoOrder, order));
            if (home is null)
            {
                plan.Add(home = new OpenBatch(empty, loads));
                roomy.AddFirst(home);
            }

            home.Trip = Changed(home.Trip, Trip.NoOrder, order);
            loads.Add(home.Load, order);
            if (!loads.HasRoom(home.Load))
            {
                roomy.Remove(home);
            }
        }

        return new Draft(plan.ConvertAll(batch => batch.Trip));
    }
}
