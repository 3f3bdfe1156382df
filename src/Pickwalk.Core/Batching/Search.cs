using Pickwalk.Preparation;
using Pickwalk.Routing;
using Pickwalk.Support;

namespace Pickwalk.Batching;

/// <summary>The default search. It knows what a batch costs and whether it fits, and nothing of layouts or policies.</summary>
internal sealed class Search(Loads loads, Workers<IBatchCosts> workers, Rng random)
{
    private const int SampledOrders = 256;

    private readonly Similarity similarity = new(loads.OrderCount, workers, random);

    /// <summary>The effort when the caller sets none: steps, and a time after which slow steps are cut short.</summary>
    public static (long Steps, TimeSpan Time) DefaultEffort(int orders) =>
        (400L * orders * orders, TimeSpan.FromSeconds(Math.Min(30, 3 + (orders / 500.0))));

    public Draft Measure(int[][] batches) => new(batches, workers.Run(batches.Length, (costs, batch) => costs.Cost(batches[batch])).Sum());

    /// <summary>Greedy batches of similar orders.</summary>
    public int[][] Construct(Deadline deadline)
    {
        int[][] singles = [.. Enumerable.Range(0, loads.OrderCount).Select(order => new[] { order })];
        int[][] queues = [.. similarity.Arrange(singles, Greedy.Neighbourhood, deadline).Chunk(Greedy.QueueLength)];
        return [.. workers.Run(queues.Length, (costs, queue) => Greedy.Fill(queues[queue], loads, costs, deadline)).SelectMany(batches => batches)];
    }

    /// <summary>Returns the best batches found. <paramref name="report"/> may be called from several threads at once.</summary>
    public Draft Improve(Draft start, Budget budget, Action<Draft> report)
    {
        // Temperatures and penalties are shares of the mean tour of a single order, so they suit any size and unit.
        int samples = Math.Min(SampledOrders, loads.OrderCount);
        double scale = Math.Max(1, workers.Run(samples, (costs, i) => costs.Cost([(int)((long)i * loads.OrderCount / samples)])).Average());
        return loads.OrderCount <= IBatchCosts.MostCandidates
            ? new Restarts(loads, workers, random, scale).Improve(start, budget, report)
            : new Regrouping(loads, workers, random, scale, similarity).Improve(start, budget, report);
    }
}
