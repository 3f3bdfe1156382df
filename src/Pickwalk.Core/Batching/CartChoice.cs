using Pickwalk.Routing;
using Pickwalk.Waves;

namespace Pickwalk.Batching;

/// <summary>Gives the two batches of a move the carts that suit them best, among their own and those with trips to spare.</summary>
internal sealed class CartChoice(Subproblem group, OverloadPenalty penalty, ICostEvaluator costs, int[] spare)
{
    private readonly double[] atHome = new double[spare.Length], atTarget = new double[spare.Length];

    /// <summary>The trips that each cart has left.</summary>
    public static int[] Spare(Loads loads, IEnumerable<SearchBatch> trips) =>
        [.. loads.Trips.Select((most, cart) => most - trips.Count(trip => trip.Cart == cart && trip.Orders.Count > 0))];

    /// <summary>Sets the carts and costs of two changed trips. False if there are no carts for them.</summary>
    public bool Choose(int home, SearchBatch changedHome, int target, SearchBatch changedTarget, int order, int other)
    {
        int homeCart = group.Batches[home].Batch.Cart, targetCart = group.Batches[target].Batch.Cart;
        Weigh(atHome, home, changedHome, order, other);
        Weigh(atTarget, target, changedTarget, other, order);
        int Left(int cart) => spare[cart] + (cart == homeCart ? 1 : 0) + (cart == targetCart ? 1 : 0);
        bool needsHome = changedHome.Orders.Count > 0, needsTarget = changedTarget.Orders.Count > 0;
        (double Cost, int Home, int Target) best = (double.PositiveInfinity, 0, 0);
        for (int a = 0; a < spare.Length; a++)
        {
            for (int b = 0; b < spare.Length; b++)
            {
                bool isFree = (!needsHome || Left(a) > 0) && (!needsTarget || Left(b) > (needsHome && a == b ? 1 : 0));
                best = isFree && atHome[a] + atTarget[b] < best.Cost ? (atHome[a] + atTarget[b], a, b) : best;
            }
        }

        (changedHome.Cart, changedHome.Cost) = (needsHome ? best.Home : Loads.AnyCart, costs.CostWith(changedHome, best.Home));
        (changedTarget.Cart, changedTarget.Cost) = (needsTarget ? best.Target : Loads.AnyCart, costs.CostWith(changedTarget, best.Target));
        return double.IsFinite(best.Cost);
    }

    /// <summary>Follows a batch's change from one cart to another.</summary>
    public void Update(int from, int to)
    {
        if (from != Loads.AnyCart)
        {
            spare[from]++;
        }

        if (to != Loads.AnyCart)
        {
            spare[to]--;
        }
    }

    private void Weigh(double[] byCart, int batch, SearchBatch trip, int leaving, int entering)
    {
        for (int cart = 0; cart < byCart.Length; cart++)
        {
            byCart[cart] = costs.CostWith(trip, cart) + (double)penalty.Change(batch, leaving, entering, cart);
        }
    }
}
