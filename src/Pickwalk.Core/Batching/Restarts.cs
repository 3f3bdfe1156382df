using Pickwalk.Preparation;
using Pickwalk.Routing;
using Pickwalk.Support;

namespace Pickwalk.Batching;

/// <summary>The schedule for a wave that fits one <see cref="Group"/>: a few times over, every thread anneals the best plan from hot to cold.</summary>
internal sealed class Restarts(Loads loads, Workers<IBatchCosts> workers, Rng random, double scale)
{
    private static readonly int Rounds = (int)Knob.Of("RUNS", 4);
    private static readonly double FittingShare = Knob.Of("FIT", 0.3);
    private static readonly Cooling Cooling = new(Hot: Knob.Of("HOT", 0.022), Cold: Knob.Of("COLD", 0.005));

    public Draft Improve(Draft best, Budget budget, Action<Draft> report)
    {
        for (int round = 0; round < Rounds && !budget.Deadline.HasPassed; round++)
        {
            var streams = random.Split(workers.Threads);
            var share = budget.Share(round, Rounds, workers.Threads);
            var results = workers.Run(workers.Threads, (costs, thread) =>
            {
                // Annealing seldom empties a batch when the others are nearly full, so every other run begins with one less.
                int[][] start = ((round + thread) % 2 == 0 ? Ruin.DropBatch(best.Batches, loads) : null) ?? [.. best.Batches, []];
                return Anneal(start, costs, share, streams[thread], best, report);
            });
            best = results.MinBy(draft => draft.Cost)!;
        }

        return best;
    }

    private Draft Anneal(int[][] start, IBatchCosts costs, Budget budget, Rng stream, Draft best, Action<Draft> report)
    {
        var group = new Group(start, loads, costs, stream);
        var annealer = new Annealer(group, costs, new OverloadPenalty(group, scale, FittingShare), stream);
        for (double used; (used = budget.Used(annealer.Steps)) < 1;)
        {
            annealer.Run(Annealer.StepsBetweenChecks, scale * Cooling.At(used));
            if (annealer.BestCost < best.Cost)
            {
                report(best = annealer.Best());
            }
        }

        return best;
    }
}
