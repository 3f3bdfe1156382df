using Pickwalk.Bounds;
using Pickwalk.Quantities;
using Pickwalk.Routing;
using Pickwalk.Support;
using Pickwalk.Waves;

namespace Pickwalk.Batching;

/// <summary>One thread's two ways to improve the plan of a whole wave. Each returns the best plan that it knows.</summary>
internal sealed class SearchWorker(Loads loads, ICostEvaluator costs, long tourStep, ProblemScale scale, Rng random, Action<Solution> report)
{
    // A run settles early on which trips are short and which long, so several of this length beat one longer one.
    private const int StepsPerOrder = 3000;

    // Beyond this, a run needs ever more steps to settle at all.
    private const double ManyOrders = 100;

    private const int MostLateDives = 5;

    private DivingHeuristic? diver;
    private int lateDives;

    public Solution Anneal(Solution best, Budget budget)
    {
        double runSize = StepsPerOrder * loads.OrderCount * Math.Max(1, Math.Pow(loads.OrderCount / ManyOrders, 3));
        long runs = (long)Math.Clamp(Math.Round(budget.Size / runSize), 1, 1e9);
        for (; runs > 0 && !budget.IsSpent; runs--)
        {
            best = AnnealOnce(best, budget.FromNow().Part(1.0 / runs));
        }

        return best;
    }

    /// <summary>Whether dives are still worth their time. They know nothing of due times, and may keep missing them.</summary>
    public bool MayDive => lateDives < MostLateDives;

    /// <summary>Dives until the budget is spent. The last dive may overrun it, but not <paramref name="end"/>.</summary>
    public Solution Dive(Solution best, ColumnPool? catalogue, Budget budget, Deadline end)
    {
        while (!budget.IsSpent && MayDive)
        {
            diver ??= new DivingHeuristic(loads, costs, tourStep, scale.MeanCost, random);
            if (diver.Improve(best, catalogue, budget.Until(end)) is { } cheaper)
            {
                var better = best.OrBetter(Repair.Of(cheaper, loads, costs));
                lateDives = better == best ? lateDives + 1 : 0;
                report(best = better);
            }
        }

        return best;
    }

    private Solution AnnealOnce(Solution best, Budget budget)
    {
        // More batches can pay where they are punctual, or take faster carts.
        int empty = best.TimeWindows is null && !loads.ChoosesCarts ? 1 : 2 + (best.Batches.Count / 8);
        AnnealingBatch[] batches = [.. best.Batches.Select(trip => new AnnealingBatch(trip.Copy(), loads))];
        var group = new Subproblem(batches, empty, batches.Length - loads.FewestBatches, loads, costs);
        var punctuality = best.TimeWindows is { } roster ? new LatenessPenalty(group, roster) : null;
        void KeepIfBest()
        {
            if (new ObjectiveValue(punctuality?.Lateness ?? 0, new Cost(group.Cost)) < best.Objective)
            {
                report(best = best.OrBetter(group.Batches.Select(batch => batch.Batch)));
            }
        }

        using var annealer = new Annealer(group, loads, costs, scale.MeanCost, random, budget.Deadline, CartChoice.Spare(loads, best.Batches))
        {
            Fitted = KeepIfBest,
            Punctuality = punctuality,
        };
        annealer.Run(budget, used => (costs.AreExact ? CoolingSchedule.Small : CoolingSchedule.SmallOnEstimates).At(used, scale));
        report(best = best.OrBetter(Repair.Of(group.Batches.Select(batch => batch.Batch), loads, costs)));
        return best;
    }
}
