using Pickwalk.Preparation;
using Pickwalk.Routing;
using Pickwalk.Support;

namespace Pickwalk.Batching;

/// <summary>The schedule for a small wave: a few times over, every thread anneals the best plan from hot to cold.</summary>
internal sealed class Restarts(Loads loads, Workers<ITripCosts> workers, Rng random, double scale)
{
    private static readonly int Rounds = (int)Knob.Of("RUNS", 4);

    public Draft Improve(Draft best, Budget budget, Action<Draft> report)
    {
        for (int round = 0; round < Rounds && !budget.Deadline.HasPassed; round++)
        {
            var streams = random.Split(workers.Threads);
            var share = budget.Share(round, Rounds, workers.Threads);
            best = workers.Run(workers.Threads, (costs, thread) => Anneal(best, costs, share, streams[thread], report)).MinBy(draft => draft.Cost)!;
        }

        return best;
    }

    private Draft Anneal(Draft best, ITripCosts costs, Budget budget, Rng stream, Action<Draft> report)
    {
        var group = new Group([.. best.Batches.Append([]).Select(batch => new OpenBatch(costs.Measure(batch), loads))], loads) { Surplus = best.Batches.Length - loads.FewestBatches() };
        void KeepIfBest()
        {
            if (group.Cost < best.Cost)
            {
                report(best = Draft.Of(Array.ConvertAll(group.Batches, batch => batch.Trip)));
            }
        }

        using var annealer = new Annealer(group, loads, costs, scale, stream, budget.Deadline) { Fitted = KeepIfBest };
        for (double used; (used = budget.Used(annealer.Steps)) < 1;)
        {
            annealer.Run(Climate.At(used, scale));
        }

        var repaired = Repair.Of(group.Batches, loads, costs);
        return repaired.Cost < best.Cost ? repaired : best;
    }
}
