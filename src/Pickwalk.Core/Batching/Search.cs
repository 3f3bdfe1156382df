using Pickwalk.Preparation;
using Pickwalk.Routing;
using Pickwalk.Support;

namespace Pickwalk.Batching;

/// <summary>
/// The default search. It knows what a batch costs and whether it fits, and nothing of layouts or policies.
/// <paramref name="report"/> hears of good plans, from several threads at once.
/// </summary>
internal sealed class Search(Loads loads, Workers<ITripCosts> workers, Rng random, Action<Draft> report)
{
    private const int MostOrdersRestarted = 255;

    private readonly Similarity similarity = new(loads.OrderCount, workers, random);

    /// <summary>The effort when the caller sets none: steps, and a time after which slow steps are cut short.</summary>
    public static (long Steps, TimeSpan Time) DefaultEffort(int orders) =>
        (400L * orders * orders, TimeSpan.FromSeconds(Math.Min(30, 3 + (orders / 500.0))));

    /// <summary>Improves the initial batches, or greedy ones if those are tried and are better.</summary>
    public Draft Run(int[][] initial, bool triesGreedy, Budget budget)
    {
        var start = Measure(initial);
        report(start);
        if (triesGreedy)
        {
            report(start = Draft.Cheaper(start, Measure(Construct(budget.Deadline))));
        }

        var scale = workers.Run(costs => Scale.Of(start, costs));
        return loads.OrderCount <= MostOrdersRestarted || start.Trips.Count < 2 * Regrouping.FewestBatchesPerGroup
            ? new Restarts(loads, workers, random, scale).Improve(start, budget.FromNow(), report)
            : new Regrouping(loads, workers, random, scale, similarity).Improve(start, budget.FromNow(), report);
    }

    private Draft Measure(int[][] batches) => new(workers.Run(batches.Length, (costs, batch) => costs.Measure(batches[batch])));

    private int[][] Construct(Deadline deadline)
    {
        var singles = workers.Run(loads.OrderCount, (costs, order) => costs.Measure([order]));
        long[] alone = Array.ConvertAll(singles, trip => trip.Cost);
        int[][] queues = [.. similarity.Arrange(singles, Greedy.Neighbourhood, deadline).Chunk(Greedy.QueueLength)];
        return [.. workers.Run(queues.Length, (costs, queue) => Greedy.Fill(queues[queue], alone, loads, costs, deadline)).SelectMany(batches => batches)];
    }
}
