using Pickwalk.Routing;
using Pickwalk.Waves;

namespace Pickwalk.Batching;

/// <summary>
/// Recomputes what the annealer updates incrementally, and throws if the two differ. Debug builds call it after each
/// accepted move. It draws no random numbers and changes no cache, so it does not change the result.
/// </summary>
internal static class MoveVerifier
{
    /// <summary>Verifies the cost and the load of a batch that a move has changed.</summary>
    public static void VerifyBatch(AnnealingBatch state, Loads loads, ICostEvaluator evaluator)
    {
        // A heuristic tour depends on earlier moves, so only the cost that follows from its length can be recomputed.
        var batch = state.Batch;
        var recomputed = evaluator.IsExact ? evaluator.Evaluate([.. batch.Orders]) : batch;
        Require(batch.Cost == evaluator.CostWithCart(recomputed, batch.Cart), "cost of a batch");
        Require(state.Load.SequenceEqual(loads.Sum(batch.Orders)), "load of a batch");
    }

    /// <summary>Verifies the total cost, and the lateness if there are due times.</summary>
    public static void VerifyTotals(Subproblem subproblem, LatenessPenalty? latenessPenalty)
    {
        long cost = 0;
        foreach (var state in subproblem.Batches)
        {
            cost += state.Batch.Cost;
        }

        Require(cost == subproblem.Cost, "total cost");
        if (latenessPenalty is not null)
        {
            Require(latenessPenalty.Lateness == latenessPenalty.RecomputeLateness(subproblem), "lateness");
        }
    }

    private static void Require(bool isEqual, string quantity)
    {
        if (!isEqual)
        {
            throw new InvalidOperationException($"After a move, the {quantity} differs from its recomputed value.");
        }
    }
}
