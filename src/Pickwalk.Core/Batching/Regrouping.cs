using Pickwalk.Preparation;
using Pickwalk.Routing;
using Pickwalk.Support;

namespace Pickwalk.Batching;

/// <summary>
/// The schedule for a large wave: one long cooling, in short rounds. Each round deals the batches into new groups of similar
/// ones and anneals the groups in parallel, so a step's work does not grow with the wave.
/// </summary>
internal sealed class Regrouping(Loads loads, Workers<ITripCosts> workers, Rng random, Scale scale, Similarity similarity)
{
    public const int FewestBatchesPerGroup = 8;

    private const int MostBatchesPerGroup = 512;
    private const double BetweenRepairs = 0.1;
    private const double StepsPerOrder = 20;

    // Batches are sorted by similarity into runs of this many groups, so that neighbouring groups mix.
    private const int Mix = 2;

    public Draft Improve(Draft best, Budget budget, Action<Draft> report)
    {
        OpenBatch[] batches = [.. best.Trips.Select(trip => new OpenBatch(trip.Copy(), loads))];
        long steps = 0;
        for (double used = 0, repaired = 0; used < 1;)
        {
            var groups = Deal(batches, budget.Deadline);
            var streams = random.Split(groups.Length);
            var results = workers.Run(groups.Length, (costs, index) =>
            {
                var group = new Group(groups[index], (batches.Length - loads.FewestBatches + index) / groups.Length, loads, costs);
                return (group.Batches, Steps: Anneal(group, costs, streams[index], budget, steps, groups.Length));
            });
            steps += results.Sum(result => result.Steps);
            batches = [.. results.SelectMany(result => result.Batches).Where(batch => batch.Trip.Orders.Count > 0)];
            used = budget.Used(steps);
            if (used >= Math.Min(1, repaired + BetweenRepairs) || Array.TrueForAll(batches, batch => loads.Fits(batch.Load)))
            {
                repaired = used;
                report(best = Draft.Cheaper(best, workers.Run(costs => Repair.Of(batches, loads, costs))));
            }
        }

        return best;
    }

    // Returns the steps taken. The other groups are taken to have made as many meanwhile.
    private long Anneal(Group group, ITripCosts costs, Rng stream, Budget budget, long stepsBefore, int groups)
    {
        using var annealer = new Annealer(group, loads, costs, scale.MeanCost, stream, budget.Deadline);
        double steps = StepsPerOrder * group.Orders.Length;
        for (double used; annealer.Steps < steps && (used = budget.Used(stepsBefore + (annealer.Steps * groups))) < 1;)
        {
            annealer.Run(Cooling.Large.At(used, scale));
        }

        return annealer.Steps;
    }

    private OpenBatch[][] Deal(OpenBatch[] batches, Deadline deadline)
    {
        // As many groups for each thread, so that none waits at the end of a round.
        int mostOrders = workers.Run(costs => costs.MostCandidates);
        int needed = Math.Max((loads.OrderCount - 1) / mostOrders, batches.Length / MostBatchesPerGroup) + 1;
        int count = (((needed - 1) / workers.Threads) + 1) * workers.Threads;
        count = Math.Clamp(batches.Length / FewestBatchesPerGroup, 1, count);
        int[] arranged = similarity.Arrange([.. batches.Select(batch => batch.Trip)], Math.Max(2, Mix * batches.Length / count), deadline);
        return [.. Enumerable.Range(0, count).Select(group => arranged[(group * batches.Length / count)..((group + 1) * batches.Length / count)].Select(index => batches[index]).ToArray())];
    }
}
