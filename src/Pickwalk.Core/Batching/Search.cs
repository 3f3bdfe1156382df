using Pickwalk.Preparation;
using Pickwalk.Routing;
using Pickwalk.Support;

namespace Pickwalk.Batching;

/// <summary>The default search. It knows what a batch costs and whether it fits, and nothing of layouts or policies.</summary>
internal sealed class Search(Loads loads, Workers<ITripCosts> workers, Rng random)
{
    private const int MostOrdersRestarted = 255;

    private readonly Similarity similarity = new(loads.OrderCount, workers, random);

    /// <summary>The effort when the caller sets none: steps, and a time after which slow steps are cut short.</summary>
    public static (long Steps, TimeSpan Time) DefaultEffort(int orders) =>
        (400L * orders * orders, TimeSpan.FromSeconds(Math.Min(30, 3 + (orders / 500.0))));

    public Draft Measure(int[][] batches) => new(workers.Run(batches.Length, (costs, batch) => costs.Measure(batches[batch])));

    /// <summary>Greedy batches of similar orders.</summary>
    public int[][] Construct(Deadline deadline)
    {
        var singles = workers.Run(loads.OrderCount, (costs, order) => costs.Measure([order]));
        long[] alone = Array.ConvertAll(singles, trip => trip.Cost);
        int[][] queues = [.. similarity.Arrange(singles, Greedy.Neighbourhood, deadline).Chunk(Greedy.QueueLength)];
        return [.. workers.Run(queues.Length, (costs, queue) => Greedy.Fill(queues[queue], alone, loads, costs, deadline)).SelectMany(batches => batches)];
    }

    /// <summary>Returns the best batches found. <paramref name="report"/> may be called from several threads at once.</summary>
    public Draft Improve(Draft start, Budget budget, Action<Draft> report)
    {
        var scale = workers.Run(costs => Scale.Of(start, costs));
        return loads.OrderCount <= MostOrdersRestarted || start.Trips.Count < 2 * Regrouping.FewestBatchesPerGroup
            ? new Restarts(loads, workers, random, scale).Improve(start, budget, report)
            : new Regrouping(loads, workers, random, scale, similarity).Improve(start, budget, report);
    }
}
