using Pickwalk.Bounds;
using Pickwalk.Quantities;
using Pickwalk.Routing;
using Pickwalk.Support;
using Pickwalk.Waves;

namespace Pickwalk.Batching;

/// <summary>
/// One thread's two methods for improving the solution of a whole wave: simulated annealing, and diving on a linear
/// program. Each takes the incumbent (the best solution so far), and returns it or a better solution.
/// </summary>
internal sealed class SearchWorker(SearchContext context, ICostEvaluator evaluator, Rng random, Action<Solution> report)
{
    // The length of an annealing run, in steps for each order. A run decides early which tours are short and which are
    // long, so several runs of this length do better than one longer run.
    private const int RunStepsPerOrder = 3000;

    // Above this many orders, the steps that a run needs for each order grow with the cube of the number of orders.
    private const double LongRunOrders = 100;

    // Diving stops after this many cheaper solutions in a row were rejected, which happens when they are late.
    private const int MaxRejectedDives = 5;

    private readonly Loads loads = context.Loads;
    private DivingHeuristic? diving;
    private int rejectedDives;

    /// <summary>Whether diving is still worth its time. It ignores due times, and may keep missing them.</summary>
    public bool MayDive => rejectedDives < MaxRejectedDives;

    /// <summary>Divides the budget into annealing runs, each of which starts from the best solution so far.</summary>
    public Solution Anneal(Solution incumbent, Budget budget)
    {
        double sizeFactor = Math.Max(1, Math.Pow(loads.OrderCount / LongRunOrders, 3));
        double stepsPerRun = RunStepsPerOrder * loads.OrderCount * sizeFactor;
        long runsLeft = (long)Math.Clamp(Math.Round(budget.EstimatedSteps / stepsPerRun), 1, 1e9);
        for (; runsLeft > 0 && !budget.IsSpent; runsLeft--)
        {
            incumbent = AnnealOnce(incumbent, budget.Remainder().Part(1.0 / runsLeft));
        }

        return incumbent;
    }

    /// <summary>Dives until the budget is spent. The last dive may overrun the budget, but not the deadline.</summary>
    public Solution Dive(Solution incumbent, ColumnPool? pool, Budget budget, Deadline deadline)
    {
        while (!budget.IsSpent && MayDive)
        {
            diving ??= new DivingHeuristic(context, evaluator, random);
            if (diving.Dive(incumbent, pool, budget.Until(deadline)) is { } cheaperBatches)
            {
                var best = incumbent.OrBetter(Repair.MakeFeasible(cheaperBatches, loads, evaluator));
                rejectedDives = best == incumbent ? rejectedDives + 1 : 0;
                incumbent = best;
                report(incumbent);
            }
        }

        return incumbent;
    }

    private Solution AnnealOnce(Solution incumbent, Budget budget)
    {
        // Extra batches can be worth their cost if they meet due times or use faster carts.
        bool mayNeedMoreBatches = incumbent.TimeWindows is not null || loads.ChoosesCarts;
        int emptyBatches = mayNeedMoreBatches ? 2 + (incumbent.Batches.Count / 8) : 1;
        AnnealingBatch[] batches = [.. incumbent.Batches.Select(batch => new AnnealingBatch(batch.Copy(), loads))];
        var subproblem = new Subproblem(batches, emptyBatches, batches.Length - loads.FewestBatches, loads, evaluator);
        var currentBatches = subproblem.Batches.Select(batch => batch.Batch);
        var latenessPenalty = incumbent.TimeWindows is { } windows ? new LatenessPenalty(subproblem, windows) : null;

        void KeepIfBest()
        {
            var current = new ObjectiveValue(latenessPenalty?.Lateness ?? 0, new Cost(subproblem.Cost));
            if (current < incumbent.Objective)
            {
                incumbent = incumbent.OrBetter(currentBatches);
                report(incumbent);
            }
        }

        int[] spareTrips = CartChoice.SpareTrips(loads, incumbent.Batches);
        using var annealer = new Annealer(subproblem, context, evaluator, random, budget.Deadline, spareTrips)
        {
            OnFeasible = KeepIfBest,
            LatenessPenalty = latenessPenalty,
        };
        var cooling = evaluator.IsExact ? CoolingSchedule.SmallWave : CoolingSchedule.SmallWaveWithEstimatedCosts;
        annealer.Run(budget, progress => cooling.At(progress, context.Scale));
        incumbent = incumbent.OrBetter(Repair.MakeFeasible(currentBatches, loads, evaluator, budget.Deadline));
        report(incumbent);
        return incumbent;
    }
}
