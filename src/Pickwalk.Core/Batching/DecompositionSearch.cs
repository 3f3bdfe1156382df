using Pickwalk.Routing;
using Pickwalk.Support;
using Pickwalk.Waves;

namespace Pickwalk.Batching;

/// <summary>
/// The schedule for a large wave: one long cooling, in short rounds. Each round deals the batches into new groups of similar
/// ones and anneals the groups in parallel, so a step's work does not grow with the wave.
/// </summary>
internal sealed class DecompositionSearch(Loads loads, Workers<ICostEvaluator> workers, Rng random, ProblemScale scale, BatchSimilarity similarity)
{
    public const int FewestBatchesPerGroup = 8;

    private const int MostBatchesPerGroup = 512;
    private const double BetweenRepairs = 0.1;

    // A round's length, unless that would be more than a share of the whole run.
    private const double StepsPerOrder = 40;
    private const double WidestRound = 0.04;

    // Batches are sorted by similarity into runs of this many groups, so that neighbouring groups mix.
    private const int Mix = 2;

    public Solution Improve(Solution best, long lowerBound, Budget budget, Action<Solution> report)
    {
        AnnealingBatch[] batches = [.. best.Batches.Select(trip => new AnnealingBatch(trip.Copy(), loads))];
        double effort = budget.SizeOn(workers.Threads) / loads.OrderCount, width = Math.Min(WidestRound, StepsPerOrder / effort);
        var cooling = CoolingSchedule.Large(effort, scale);
        var timetable = best.TimeWindows is { } roster ? new TimeSlots(roster) : null;
        for (double from = 0, repaired = 0; !budget.IsSpent && from < 1 && !best.IsProvenOptimalBy(lowerBound);)
        {
            double to = from + (1.5 * width) > 1 ? 1 : from + width;
            timetable?.Book(batches, best);
            batches = RunRound(batches, cooling, timetable, budget, from, to);
            from = Math.Max(to, budget.Used);
            if (from >= Math.Min(1, repaired + BetweenRepairs) || budget.IsSpent || Array.TrueForAll(batches, batch => batch.Fits))
            {
                repaired = from;
                report(best = best.OrBetter(Repair.Of(batches.Select(batch => batch.Batch), loads, workers[0])));
            }
        }

        return best;
    }

    // A thread takes its groups in turn, and each goes through the same part of the cooling.
    private AnnealingBatch[] RunRound(AnnealingBatch[] batches, CoolingSchedule cooling, TimeSlots? timetable, Budget budget, double from, double to)
    {
        var groups = Deal(batches, budget.Deadline);
        var streams = random.Split(groups.Length);
        int[] spare = CartChoice.Spare(loads, batches.Select(batch => batch.Batch));
        double turns = Math.Ceiling((double)groups.Length / workers.Threads);
        var results = workers.Run(groups.Length, (costs, index) =>
        {
            var slice = budget.Slice((to - from) / groups.Length, from + ((to - from) * ((index / workers.Threads) + 1) / turns));
            int Share(int all) => (int)(((long)all + index) / groups.Length);
            var group = new Subproblem(groups[index], empty: 1, Share(batches.Length - loads.FewestBatches), loads, costs);
            using var annealer =
                new Annealer(
                    group, loads, costs, scale.MeanCost, streams[index], slice.Deadline, Array.ConvertAll(spare, Share), timetable);
            annealer.Run(slice.FromNow(), used => cooling.At(from + ((to - from) * used), scale));
            return group.Batches;
        });
        return [.. results.SelectMany(group => group).Where(batch => batch.Batch.Orders.Count > 0)];
    }

    private AnnealingBatch[][] Deal(AnnealingBatch[] batches, Deadline deadline)
    {
        // As many groups for each thread, so that none waits at the end of a round.
        int mostOrders = workers[0].MostCandidates;
        int needed = Math.Max((loads.OrderCount - 1) / mostOrders, batches.Length / MostBatchesPerGroup) + 1;
        int count = (((needed - 1) / workers.Threads) + 1) * workers.Threads;
        count = Math.Clamp(batches.Length / FewestBatchesPerGroup, 1, count);
        int[] arranged = similarity.Arrange([.. batches.Select(batch => batch.Batch)], Math.Max(2, Mix * batches.Length / count), deadline);
        AnnealingBatch[] dealt = [.. arranged.Select(index => batches[index]).OrderBy(batch => loads.GroupOf(batch.Batch.Orders[0]))];
        int FirstOf(int group) => (int)((long)group * batches.Length / count);
        return [.. Enumerable.Range(0, count).Select(group => dealt[FirstOf(group)..FirstOf(group + 1)])];
    }
}
