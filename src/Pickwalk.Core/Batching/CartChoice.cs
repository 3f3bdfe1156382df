using Pickwalk.Routing;
using Pickwalk.Waves;

namespace Pickwalk.Batching;

/// <summary>
/// Chooses the best kinds of cart for the two batches that a move changes. A trip is one use of a kind of cart, and
/// each kind may have a limited number of trips.
/// </summary>
/// <param name="subproblem">The batches that are annealed.</param>
/// <param name="overloadPenalty">Gives the penalty of a load on each kind of cart.</param>
/// <param name="evaluator">Gives the cost of a batch on each kind of cart.</param>
/// <param name="spareTrips">The unused trips of each kind of cart. This class keeps the array up to date.</param>
internal sealed class CartChoice(
    Subproblem subproblem, OverloadPenalty overloadPenalty, ICostEvaluator evaluator, int[] spareTrips)
{
    // By kind of cart: the changed batch's cost plus the change in its overload penalty.
    private readonly double[] sourceScores = new double[spareTrips.Length];
    private readonly double[] targetScores = new double[spareTrips.Length];

    /// <summary>The trips of each kind of cart that the batches leave unused.</summary>
    public static int[] SpareTrips(Loads loads, IEnumerable<SearchBatch> batches)
    {
        int[] spare = [.. loads.Trips];
        foreach (var batch in batches)
        {
            if (batch.Cart != Loads.AnyCart && batch.Orders.Count > 0)
            {
                spare[batch.Cart]--;
            }
        }

        return spare;
    }

    /// <summary>
    /// Sets the carts and costs of the two changed batches of a move, in which <paramref name="order"/> goes from the
    /// source batch to the target and <paramref name="partnerOrder"/> goes the other way.
    /// </summary>
    /// <returns>False if too few trips are left.</returns>
    public bool TryChoose(
        int source, SearchBatch changedSource, int target, SearchBatch changedTarget, int order, int partnerOrder)
    {
        int oldSourceCart = subproblem.Batches[source].Batch.Cart;
        int oldTargetCart = subproblem.Batches[target].Batch.Cart;
        ScoreCarts(sourceScores, source, changedSource, order, partnerOrder);
        ScoreCarts(targetScores, target, changedTarget, partnerOrder, order);

        // The two batches give up their current trips, so those are available too.
        int AvailableTrips(int cart) =>
            spareTrips[cart] + (cart == oldSourceCart ? 1 : 0) + (cart == oldTargetCart ? 1 : 0);

        bool sourceNeedsCart = changedSource.Orders.Count > 0;
        bool targetNeedsCart = changedTarget.Orders.Count > 0;
        (double Score, int SourceCart, int TargetCart) best = (double.PositiveInfinity, 0, 0);
        for (int sourceCart = 0; sourceCart < spareTrips.Length; sourceCart++)
        {
            if (sourceNeedsCart && AvailableTrips(sourceCart) <= 0)
            {
                continue;
            }

            for (int targetCart = 0; targetCart < spareTrips.Length; targetCart++)
            {
                int takenBySource = sourceNeedsCart && sourceCart == targetCart ? 1 : 0;
                double score = sourceScores[sourceCart] + targetScores[targetCart];
                if (score < best.Score && (!targetNeedsCart || AvailableTrips(targetCart) > takenBySource))
                {
                    best = (score, sourceCart, targetCart);
                }
            }
        }

        SetCart(changedSource, best.SourceCart);
        SetCart(changedTarget, best.TargetCart);
        return double.IsFinite(best.Score);
    }

    /// <summary>Must be called after an accepted move, for each of its two batches.</summary>
    public void Update(int oldCart, int newCart)
    {
        if (oldCart != Loads.AnyCart)
        {
            spareTrips[oldCart]++;
        }

        if (newCart != Loads.AnyCart)
        {
            spareTrips[newCart]--;
        }
    }

    // An empty batch uses no trip.
    private void SetCart(SearchBatch batch, int cart)
    {
        batch.Cost = evaluator.CostWithCart(batch, cart);
        batch.Cart = batch.Orders.Count > 0 ? cart : Loads.AnyCart;
    }

    private void ScoreCarts(double[] scores, int batch, SearchBatch changed, int removedOrder, int addedOrder)
    {
        for (int cart = 0; cart < scores.Length; cart++)
        {
            double penaltyChange = overloadPenalty.Change(batch, removedOrder, addedOrder, cart);
            scores[cart] = evaluator.CostWithCart(changed, cart) + penaltyChange;
        }
    }
}
