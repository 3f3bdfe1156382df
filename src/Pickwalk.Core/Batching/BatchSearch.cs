using Pickwalk.Routing;
using Pickwalk.Scheduling;
using Pickwalk.Support;
using Pickwalk.Waves;

namespace Pickwalk.Batching;

/// <summary>
/// The default search. It knows what a batch costs and whether it fits, and nothing of layouts or policies.
/// <paramref name="report"/> hears of good plans, from several threads at once.
/// </summary>
internal sealed class BatchSearch(Loads loads, long tourStep, Workers<ICostEvaluator> workers, Rng random, Func<bool> hasLp, Action<Solution> report)
{
    private readonly BatchSimilarity similarity = new(loads.OrderCount, workers, random);

    /// <summary>The effort when the caller sets none: steps, and a time after which slow steps are cut short.</summary>
    public static (long Steps, TimeSpan Time) DefaultEffort(int orders) =>
        (400L * orders * orders, TimeSpan.FromSeconds(Math.Min(30, 3 + (orders / 500.0))));

    /// <summary>Whether the search had to do without the LP.</summary>
    public bool MissedLp { get; private set; }

    /// <summary>Improves a plan, or greedy ones if those are tried and are better.</summary>
    /// <param name="start">A plan.</param>
    /// <param name="triesGreedy">Whether to try greedy batches.</param>
    /// <param name="lowerBound">A proven bound, which the search may raise.</param>
    /// <param name="budget">How long to search.</param>
    public (Solution Best, long LowerBound) Run(Solution start, bool triesGreedy, long lowerBound, Budget budget)
    {
        report(start);
        if (triesGreedy)
        {
            int[][] greedy = Construct(start.TimeWindows, budget.Deadline);
            var trips = workers.Run(greedy.Length, (costs, batch) => costs.Evaluate(greedy[batch]));
            report(start = start.OrBetter(Repair.Of(trips, loads, workers[0])));
        }

        if (budget.Deadline.HasPassed)
        {
            return (start, lowerBound);
        }

        var scale = ProblemScale.Of(start, workers[0]);
        if (loads.OrderCount > WholeWaveSearch.MostOrders && start.Batches.Count >= 2 * DecompositionSearch.FewestBatchesPerGroup)
        {
            var regrouping = new DecompositionSearch(loads, workers, random, scale, similarity);
            return (regrouping.Improve(start, lowerBound, budget.FromNow(), report), lowerBound);
        }

        using var rounds = new WholeWaveSearch(loads, tourStep, scale, workers, random, report);
        return rounds.Run(start, lowerBound, budget.FromNow(), () => !(MissedLp = !hasLp()));
    }

    // Similar orders come together, and the longest start batches. With due times, the most urgent do both.
    private int[][] Construct(TimeWindows? roster, Deadline deadline)
    {
        var singles = workers.Run(loads.OrderCount, (costs, order) => costs.Evaluate([order]));
        long[] alone = Array.ConvertAll(singles, trip => trip.Cost);
        long[] rank = [.. alone.Select((cost, order) => roster?.DueOf(order) ?? -cost)];
        int[][] queues =
        [
            .. similarity.Arrange(singles, GreedyBatching.Neighbourhood, deadline)
                .OrderBy(order => (loads.GroupOf(order), roster?.DueOf(order), roster?.ReleaseOf(order)))
                .Chunk(GreedyBatching.QueueLength),
        ];
        return
        [
            .. workers.Run(queues.Length, (costs, queue) => GreedyBatching.Fill(queues[queue], alone, rank, loads, costs, deadline))
                .SelectMany(batches => batches),
        ];
    }
}
