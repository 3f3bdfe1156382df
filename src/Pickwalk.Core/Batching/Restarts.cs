using Pickwalk.Preparation;
using Pickwalk.Routing;
using Pickwalk.Support;

namespace Pickwalk.Batching;

/// <summary>The schedule for a small wave: a few times over, every thread anneals the best plan from hot to cold.</summary>
internal sealed class Restarts(Loads loads, Workers<ITripCosts> workers, Rng random, Scale scale)
{
    private const int Rounds = 4;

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
        var group = new Group([.. best.Trips.Select(trip => new OpenBatch(trip.Copy(), loads))], best.Trips.Count - loads.FewestBatches, loads, costs);
        void KeepIfBest()
        {
            if (group.Cost < best.Cost)
            {
                report(best = new Draft(Array.ConvertAll(group.Batches, batch => batch.Trip)));
            }
        }

        using var annealer = new Annealer(group, loads, costs, scale.MeanCost, stream, budget.Deadline) { Fitted = KeepIfBest };
        for (double used; (used = budget.Used(annealer.Steps)) < 1;)
        {
            annealer.Run(Cooling.Small.At(used, scale));
        }

        report(best = Draft.Cheaper(best, Repair.Of(group.Batches, loads, costs)));
        return best;
    }
}
