using Pickwalk.Bounds;
using Pickwalk.Routing;
using Pickwalk.Support;
using Pickwalk.Waves;

namespace Pickwalk.Batching;

/// <summary>
/// The schedule for few orders or few batches: ever longer rounds, so that good plans come early. In each, every thread anneals and
/// dives from the best plan so far, and the first also works on the bound. It ends when plan and bound meet.
/// </summary>
internal sealed class WholeWaveSearch : IDisposable
{
    public const int MostOrders = 255;

    private const int FirstStepsPerOrder = 100;
    private const long MostSteps = 1L << 40;
    private const double DivingShare = 0.6;
    private const double LeastProvingShare = 0.15;

    // Exact pricing seldom ends on larger batches, and dives that price by local search pay only on many small ones.
    private const double LargestBatchListed = 10;
    private const double LargestBatchPricedLocally = 6, FewestBatchesPricedLocally = 16;

    private readonly Loads loads;
    private readonly long tourStep;
    private readonly ProblemScale scale;
    private readonly Workers<ICostEvaluator> workers;
    private readonly SearchWorker[] explorers;
    private LowerBoundSolver? prover;

    // The proof knows nothing of due times, so it cannot get past a cheaper plan that is late.
    private bool isBoundOutOfReach;

    public WholeWaveSearch(Loads loads, long tourStep, ProblemScale scale, Workers<ICostEvaluator> workers, Rng random, Action<Solution> report)
    {
        (this.loads, this.tourStep, this.scale, this.workers) = (loads, tourStep, scale, workers);
        explorers =
        [
            .. random.Split(workers.Threads)
                .Select((stream, thread) => new SearchWorker(loads, workers[thread], tourStep, scale, stream, report)),
        ];
    }

    // About what it takes to solve the LP.
    private double LpSteps => Math.Pow(loads.OrderCount, 3) / 2;

    // The LP has no rows for trips.
    private bool SuitsLp => loads.OrderCount <= MostOrders && !loads.LimitsTrips;

    private ICostEvaluator? ProvableCosts => loads.AreExact && workers[0].ExactCosts is not null ? workers[0] : null;

    private bool MayGetCatalogue =>
        ProvableCosts is not null && loads.OrderCount <= ColumnPool.MostOrders && scale.BatchSize <= LargestBatchListed;

    /// <summary>
    /// Improves a plan and its bound. <paramref name="hasLp"/> is asked only once the LP is due, since it loads OR-Tools.
    /// </summary>
    public (Solution Best, long LowerBound) Run(Solution best, long lowerBound, Budget budget, Func<bool> hasLp)
    {
        long size = (long)FirstStepsPerOrder * loads.OrderCount;
        for (bool isFirst = true; !budget.IsSpent && !best.IsProvenOptimalBy(lowerBound); isFirst = false)
        {
            // A proof ends the other threads' round too. They cannot have done better, and a tie goes to the first thread.
            using var proven = new CancellationTokenSource();
            var left = budget.Or(proven.Token);
            var shares = left.Round(size, explorers.Length);
            bool usesLp = !isFirst && SuitsLp && best.Lateness == 0 && shares[0].Size >= LpSteps && hasLp();
            var shared = prover?.Catalogue;
            best = workers.Run(explorers.Length, thread => thread == 0 && usesLp
                ? Explore(0, Prove(best, shares[0], proven), usesLp, prover?.Catalogue, shares[0], left.Deadline)
                : Explore(thread, best, usesLp, shared, shares[thread], left.Deadline)).MinBy(draft => draft.Objective)!;
            budget.Spend(shares.Sum(share => share.Spent));
            lowerBound = Math.Max(lowerBound, prover?.LowerBound ?? 0);
            size = Math.Min((usesLp ? 2 : 4) * size, MostSteps);
        }

        return (best, lowerBound);
    }

    public void Dispose() => prover?.Dispose();

    private Solution Explore(int thread, Solution best, bool usesLp, ColumnPool? catalogue, Budget budget, Deadline end)
    {
        bool suitsLocalPricing = scale.BatchSize <= LargestBatchPricedLocally && best.Batches.Count >= FewestBatchesPricedLocally;
        bool dives = usesLp && explorers[thread].MayDive
            && (catalogue?.Suits(best.Cost, best.Batches.Count) ?? (!MayGetCatalogue && suitsLocalPricing));
        best = explorers[thread].Anneal(best, budget.FromNow().Part(dives ? 1 - DivingShare : 1));
        return dives ? explorers[thread].Dive(best, catalogue, budget, end) : best;
    }

    // Returns the best plan, or a better one that the proof came across.
    private Solution Prove(Solution best, Budget budget, CancellationTokenSource proven)
    {
        if (ProvableCosts is not { } costs || isBoundOutOfReach)
        {
            return best;
        }

        // If a few whole rounds have given no catalogue, none may ever come.
        prover ??= new LowerBoundSolver(loads, costs, tourStep, scale.MeanCost, best.Batches);
        prover.Prepare(
            best.Cost, MayGetCatalogue && budget.Size < 8 * LpSteps ? budget : budget.Part(MayGetCatalogue ? 0.5 : LeastProvingShare));

        // Once a round is long for the wave's size, searching has little left to find.
        var part = budget.Part(Math.Clamp(budget.Size / (100 * LpSteps), LeastProvingShare, 1));
        while (!isBoundOutOfReach && prover.Advance(best.Cost, part) is { } batches)
        {
            var better = best.OrBetter(Repair.Of(batches.Select(batch => costs.Evaluate(batch)), loads, costs));
            (isBoundOutOfReach, best) = (better == best, better);
        }

        if (best.IsProvenOptimalBy(prover.LowerBound))
        {
            proven.Cancel();
        }

        return best;
    }
}
