using Pickwalk.Routing;
using Pickwalk.Waves;

namespace Pickwalk.Batching;

/// <summary>Makes trips that fit their carts from ones that may not, so that a search can be stopped at any time.</summary>
internal sealed class Repair
{
    // The insertions that are tried in all, and at least for each order.
    private const int Work = 40_000;
    private const int FewestTries = 4;
    private const int EvictionsTried = 16;
    private const int LooksPerTry = 16;

    private readonly Loads loads;
    private readonly ICostEvaluator costs;
    private readonly List<AnnealingBatch> plan;
    private readonly List<int> homeless = [];
    private readonly int[] spare;
    private readonly SearchBatch scratch = new(), empty;

    private Repair(IEnumerable<SearchBatch> trips, Loads loads, ICostEvaluator costs)
    {
        (this.loads, this.costs, empty) = (loads, costs, costs.Evaluate([]));
        plan = [.. trips.Where(trip => trip.Orders.Count > 0).Select(trip => new AnnealingBatch(trip, loads))];
        spare = CartChoice.Spare(loads, plan.Select(batch => batch.Batch));
    }

    /// <summary>
    /// Gives each trip a cart, takes the orders that are easiest to place out of overloaded ones, and puts each where it adds least.
    /// The trips given stay as they are. Null if the carts run out.
    /// </summary>
    public static List<SearchBatch>? Of(IEnumerable<SearchBatch> trips, Loads loads, ICostEvaluator costs)
    {
        var repair = new Repair(trips, loads, costs);
        var unseated = repair.plan.Where(batch => loads.ChoosesCarts && batch.Batch.Cart == Loads.AnyCart);
        foreach (var batch in unseated.OrderByDescending(batch => loads.Fullness(batch.Load, SearchBatch.NoOrder)).ToList())
        {
            repair.Seat(batch);
        }

        repair.plan.ForEach(repair.Unload);
        return repair.Rehouse() ? repair.plan.ConvertAll(batch => batch.Batch) : null;
    }

    private IEnumerable<int> FreeCarts => Enumerable.Range(0, spare.Length).Where(cart => spare[cart] > 0);

    private void Seat(AnnealingBatch batch)
    {
        if (FreeCarts.OrderBy(cart => Math.Max(1, loads.Fullness(batch.Load, SearchBatch.NoOrder, cart))).Take(1).ToArray() is [int best])
        {
            batch.Batch = batch.Batch.Copy(best);
            batch.Batch.Cost = costs.CostWith(batch.Batch, best);
            spare[best]--;
        }
        else
        {
            homeless.AddRange(batch.Batch.Orders);
            plan.Remove(batch);
        }
    }

    private void Unload(AnnealingBatch batch)
    {
        int cart = batch.Batch.Cart;
        while (!batch.Fits)
        {
            int order = batch.Batch.Orders.Where(order => loads.Relieves(cart, batch.Load, order)).Take(EvictionsTried)
                .MinBy(order => (Alone(order) / 2) + Change(batch.Batch, order, SearchBatch.NoOrder));
            batch.Batch = Changed(batch.Batch, order, SearchBatch.NoOrder);
            loads.Remove(batch.Load, order);
            homeless.Add(order);
        }

        if (batch.Batch.Orders.Count == 0 && cart != Loads.AnyCart)
        {
            spare[cart]++;
        }
    }

    private bool Rehouse()
    {
        LinkedList<AnnealingBatch> roomy = new(plan.Where(batch => batch.Batch.Orders.Count > 0 && loads.HasRoom(batch.Load, batch.Batch.Cart)));
        int tries = Math.Max(FewestTries, Work / Math.Max(1, homeless.Count));
        foreach (int order in homeless.OrderByDescending(Alone))
        {
            var home = roomy.Take(LooksPerTry * tries).Where(batch => loads.Fits(batch.Batch.Cart, batch.Load, order)).Take(tries)
                .MinBy(batch => Change(batch.Batch, SearchBatch.NoOrder, order));
            if (home is null)
            {
                var holding = FreeCarts.Where(cart => loads.Holds(cart, loads.Of(order)));
                if (holding.OrderBy(cart => loads.Fullness(loads.Of(order), SearchBatch.NoOrder, cart)).ToArray() is not [int roomiest, ..])
                {
                    return false;
                }

                spare[roomiest]--;
                plan.Add(home = new AnnealingBatch(loads.ChoosesCarts ? empty.Copy(roomiest) : empty, loads));
                roomy.AddFirst(home);
            }

            home.Batch = Changed(home.Batch, SearchBatch.NoOrder, order);
            loads.Add(home.Load, order);
            if (!loads.HasRoom(home.Load, home.Batch.Cart))
            {
                roomy.Remove(home);
            }
        }

        return true;
    }

    private SearchBatch Changed(SearchBatch trip, int leaving, int entering)
    {
        var changed = new SearchBatch();
        costs.Change(trip, leaving, entering, changed);
        return changed;
    }

    private long Change(SearchBatch trip, int leaving, int entering)
    {
        costs.Change(trip, leaving, entering, scratch);
        return scratch.Cost - trip.Cost;
    }

    private long Alone(int order) => Change(empty, SearchBatch.NoOrder, order);
}
