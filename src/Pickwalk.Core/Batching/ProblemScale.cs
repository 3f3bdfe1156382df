using Pickwalk.Routing;

namespace Pickwalk.Batching;

/// <summary>
/// The sizes of a problem, with costs in ticks. The search's settings are multiples of them, and so suit any size and unit.
/// </summary>
/// <param name="MeanCost">A plan's cost for each order.</param>
/// <param name="MarginalCost">What a batch saves without one of its orders, on average.</param>
/// <param name="BatchSize">The orders in a batch, on average, but from 2 to 24.</param>
/// <param name="Orders">The orders in all.</param>
internal sealed record ProblemScale(double MeanCost, double MarginalCost, double BatchSize, double Orders)
{
    private const int SampledBatches = 64;
    private const int SampledOrdersPerBatch = 16;

    public static ProblemScale Of(Solution plan, ICostEvaluator costs)
    {
        List<long> savings = [];
        var without = new SearchBatch();
        for (int batch = 0; batch < plan.Batches.Count; batch += 1 + (plan.Batches.Count / SampledBatches))
        {
            var trip = plan.Batches[batch];
            foreach (int order in trip.Orders.Take(SampledOrdersPerBatch))
            {
                costs.Change(trip, order, SearchBatch.NoOrder, without);
                savings.Add(Math.Abs(trip.Cost - without.Cost));
            }
        }

        // Orders that are all alike save nothing, and ones that go alone save everything; neither says how large a move is.
        double orders = plan.Batches.Sum(trip => trip.Orders.Count), mean = Math.Max(1, plan.Cost) / orders;
        return new ProblemScale(
            mean, Math.Clamp(savings.Average(), 0.05 * mean, 0.5 * mean), Math.Clamp(orders / plan.Batches.Count, 2, 24), orders);
    }
}
