using Pickwalk.Model;
using Pickwalk.Solving;
using Pickwalk.Waves;

namespace Pickwalk.SolverRules;

/// <summary>
/// There are several kinds of cart. The search chooses a cart for each batch. In the end each batch moves to the
/// fastest cart that holds it and has a trip left, and among equally fast ones to the smallest.
/// </summary>
internal sealed class CartKindsRule(Problem problem) : SolverRule(problem)
{
    public override string Name => "several kinds of cart";

    public override bool IsUsed => Problem.Carts.Length > 1;

    // The bound lets each batch take its best cart.
    public override bool KeepsLowerBound(PreparedProblem prepared) => true;

    // Kinds without any trips left do not count.
    public override bool SuitsPaperMethods(PreparedProblem prepared) => prepared.Wave.Carts.Count <= 1;

    public override OptimisedPlan Finish(OptimisedPlan plan, PreparedProblem prepared)
    {
        var fleet = prepared.Context.OpenWork.Fleet;
        var left = fleet.After(plan.Batches.Select(batch => batch.Cart));
        var spareTrips = fleet.Carts.ToDictionary(cart => cart, left.TripsLeft);
        RoutedBatch MoveToBestCart(RoutedBatch batch)
        {
            var best = fleet.Carts.First(cart => cart == batch.Cart || (spareTrips[cart] > 0 && batch.Fits(cart)));
            Count(batch.Cart, +1);
            Count(best, -1);
            return batch with { Cart = best };
        }

        void Count(Cart cart, int trips) => spareTrips[cart] += cart.Trips is null ? 0 : trips;

        return plan with { Batches = Array.ConvertAll(plan.Batches, MoveToBestCart) };
    }
}
