using Pickwalk.Preparation;
using Pickwalk.Routing;
using Pickwalk.Support;

namespace Pickwalk.Batching;

/// <summary>
/// The schedule for a large wave: one long cooling, in short rounds. Each round deals the batches into new groups of similar
/// ones and anneals the groups in parallel, so a step's work does not grow with the wave.
/// </summary>
internal sealed class Regrouping(Loads loads, Workers<IBatchCosts> workers, Rng random, double scale, Similarity similarity)
{
    private static readonly int OrdersPerGroup = (int)Knob.Of("GROUP", 116);
    private const int FewestOrdersPerGroup = 30;
    private static readonly int TurnsPerSlot = (int)Knob.Of("SWEEPS", 3);
    private static readonly double Mix = Knob.Of("MIX", 2);

    // A round keeps only what fits, so overload has to be rare.
    private static readonly double FittingShare = Knob.Of("FIT", 0.9);
    private static readonly Cooling Cooling = new(Hot: Knob.Of("HOT", 0.035), Cold: Knob.Of("COLD", 0.005));

    public Draft Improve(Draft current, Budget budget, Action<Draft> report)
    {
        var best = current;
        long steps = 0;
        float[]? prices = null;
        for (double used; (used = budget.Used(steps)) < 1;)
        {
            var groups = Deal(current.Batches, budget.Deadline);
            var streams = random.Split(groups.Count);
            long mostSteps = ((budget.Steps - steps) / groups.Count) + 1 ?? long.MaxValue;
            var results = workers.Run(groups.Count, (costs, index) =>
            {
                var group = new Group([.. groups[index], []], loads, costs, streams[index]);
                var penalty = new OverloadPenalty(group, scale, FittingShare, prices);
                var annealer = new Annealer(group, costs, penalty, streams[index]);
                while (annealer.Steps < Math.Min(mostSteps, TurnsPerSlot * group.Slots) && !budget.Deadline.HasPassed)
                {
                    annealer.Run(Annealer.StepsBetweenChecks, scale * Cooling.At(used));
                }

                return (Draft: annealer.Latest(), annealer.Steps, penalty.Prices);
            });

            steps += results.Sum(result => result.Steps);
            prices = [.. Enumerable.Range(0, loads.Limits.Length).Select(measure => results.Average(result => result.Prices[measure]))];
            current = new Draft([.. results.SelectMany(result => result.Draft.Batches)], results.Sum(result => result.Draft.Cost));
            if (current.Cost < best.Cost)
            {
                report(best = current);
            }
        }

        return best;
    }

    private List<List<int[]>> Deal(int[][] batches, Deadline deadline)
    {
        // As many groups for each thread, so that none waits at the end of a round.
        int perThread = ((loads.OrderCount - 1) / (OrdersPerGroup * workers.Threads)) + 1;
        int count = Math.Min(perThread * workers.Threads, loads.OrderCount / FewestOrdersPerGroup);
        List<List<int[]>> groups = [[]];
        long dealt = 0, due = 1;
        foreach (int index in similarity.Arrange(batches, Math.Max(2, (int)(Mix * batches.Length / count)), deadline))
        {
            if (dealt * count >= due * loads.OrderCount && groups[^1].Count > 1)
            {
                groups.Add([]);
                due = (dealt * count / loads.OrderCount) + 1;
            }

            groups[^1].Add(batches[index]);
            dealt += batches[index].Length;
        }

        return groups;
    }
}
