using Pickwalk.Routing;

namespace Pickwalk.Batching;

/// <summary>
/// The typical costs and sizes of a problem. The search's parameters are multiples of them, and therefore suit any size
/// and unit. Costs are in ticks, their integer unit.
/// </summary>
/// <param name="MeanCost">A solution's cost divided by the number of orders.</param>
/// <param name="MarginalCost">The mean saving from removing one order from its batch.</param>
/// <param name="BatchSize">The mean number of orders in a batch, clamped to the range 2 to 24.</param>
/// <param name="OrderCount">The number of orders.</param>
internal sealed record ProblemScale(double MeanCost, double MarginalCost, double BatchSize, double OrderCount)
{
    private const int SampledBatches = 64;
    private const int SampledOrdersPerBatch = 16;

    /// <summary>Measures the scale on a sample of a solution's batches.</summary>
    public static ProblemScale Of(Solution solution, ICostEvaluator evaluator)
    {
        List<long> savings = [];
        var withoutOrder = new SearchBatch();
        int batchCount = solution.Batches.Count;
        for (int index = 0; index < batchCount; index += 1 + (batchCount / SampledBatches))
        {
            var batch = solution.Batches[index];
            foreach (int order in batch.Orders.Take(SampledOrdersPerBatch))
            {
                evaluator.Change(batch, order, SearchBatch.NoOrder, withoutOrder);
                savings.Add(Math.Abs(batch.Cost - withoutOrder.Cost));
            }
        }

        double orderCount = solution.Batches.Sum(batch => batch.Orders.Count);
        double meanCost = Math.Max(1, solution.Cost) / orderCount;

        // Removing one of several equal orders saves nothing, and removing a batch's only order saves a whole tour.
        // Neither extreme shows how large a typical move is, so the marginal cost is clamped.
        double marginalCost = Math.Clamp(savings.Average(), 0.05 * meanCost, 0.5 * meanCost);
        return new ProblemScale(meanCost, marginalCost, Math.Clamp(orderCount / batchCount, 2, 24), orderCount);
    }
}
