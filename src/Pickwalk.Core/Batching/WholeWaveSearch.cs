using Pickwalk.Bounds;
using Pickwalk.Routing;
using Pickwalk.Support;
using Pickwalk.Waves;

namespace Pickwalk.Batching;

/// <summary>The search for a wave with few orders or few batches.</summary>
/// <remarks>
/// It runs in rounds of growing length, so that good solutions come early. In each round, every thread starts from the
/// incumbent (the best solution so far), anneals it, and dives on the set-partitioning linear program (LP). The first
/// thread also raises the lower bound. The search ends when that bound proves the incumbent optimal.
/// </remarks>
internal sealed class WholeWaveSearch : IDisposable
{
    /// <summary>
    /// Above this many orders, the LP is not used, and a wave with enough batches is split into subproblems.
    /// </summary>
    public const int MaxOrders = 255;

    private const int FirstRoundStepsPerOrder = 100;
    private const long MaxRoundSteps = 1L << 40;

    // The fraction of a round that is spent on diving, and the minimum fraction spent on the lower bound.
    private const double DivingFraction = 0.6;
    private const double MinBoundFraction = 0.15;

    // Round lengths, in multiples of the steps that solving the LP takes. A round shorter than PoolRoundLength may be
    // spent entirely on building the pool of LP columns (batches). From BoundRoundLength on, a round may be spent
    // entirely on the lower bound.
    private const double PoolRoundLength = 8;
    private const double BoundRoundLength = 100;

    // Exact pricing seldom finishes if the mean batch has more orders than this.
    private const double ExactPricingMaxBatchSize = 10;

    // Dives with heuristic pricing help only if there are many small batches.
    private const double HeuristicPricingMaxBatchSize = 6;
    private const int HeuristicPricingMinBatches = 16;

    private readonly SearchContext context;
    private readonly Loads loads;
    private readonly Workers<ICostEvaluator> workers;
    private readonly SearchWorker[] searchWorkers;
    private LowerBoundSolver? boundSolver;

    // Set when the bound's search finds a cheaper solution that is late. The lower bound ignores due times, so it
    // cannot rise above that solution's cost.
    private bool isBoundBlocked;

    public WholeWaveSearch(SearchContext context, Workers<ICostEvaluator> workers, Rng random, Action<Solution> report)
    {
        this.context = context;
        this.workers = workers;
        loads = context.Loads;
        var randomStreams = random.Split(workers.Threads);
        searchWorkers = new SearchWorker[workers.Threads];
        long bytesPerThread = 0;
        for (int thread = 0; thread < searchWorkers.Length; thread++)
        {
            // Each thread's evaluator needs about as much memory as the one before it.
            MemoryLimit.Require(bytesPerThread, $"A search on {workers.Threads:N0} threads", "Use fewer threads.");
            long allocatedBefore = GC.GetAllocatedBytesForCurrentThread();
            searchWorkers[thread] = new SearchWorker(context, workers[thread], randomStreams[thread], report);
            bytesPerThread = GC.GetAllocatedBytesForCurrentThread() - allocatedBefore;
        }
    }

    // An estimate of the steps that solving the LP takes.
    private double LpSteps => Math.Pow(loads.OrderCount, 3) / 2;

    // The LP has no constraints for a limit on how often a cart is used.
    private bool CanUseLp => loads.OrderCount <= MaxOrders && !loads.LimitsTrips;

    // A proof needs exact costs, and loads that were not rounded.
    private bool CanProveBound => loads.AreExact && workers[0].ExactCosts is not null;

    private bool ExpectsColumnPool =>
        CanProveBound && loads.OrderCount <= OrderSet.MaxOrders && context.Scale.BatchSize <= ExactPricingMaxBatchSize;

    /// <summary>Improves a solution and its lower bound.</summary>
    /// <param name="incumbent">A feasible solution.</param>
    /// <param name="lowerBound">A proven lower bound on the cost.</param>
    /// <param name="budget">How long to search.</param>
    /// <param name="hasLpSolver">Called only when the LP is needed, because loading its solver takes time.</param>
    public (Solution Best, long LowerBound) Run(
        Solution incumbent, long lowerBound, Budget budget, Func<bool> hasLpSolver)
    {
        long roundSteps = (long)FirstRoundStepsPerOrder * loads.OrderCount;
        for (int round = 0; !budget.IsSpent && !incumbent.IsProvenOptimalBy(lowerBound); round++)
        {
            // A proof of optimality stops the other threads too. The result is still repeatable, because they cannot
            // have found a better solution and the first thread wins a tie.
            using var optimalityProven = new CancellationTokenSource();
            var remaining = budget.WithCancellation(optimalityProven.Token);
            var threadBudgets = remaining.SplitForRound(roundSteps, searchWorkers.Length);
            bool usesLp = round > 0
                && CanUseLp
                && incumbent.Lateness == 0
                && threadBudgets[0].EstimatedSteps >= LpSteps
                && hasLpSolver();
            var poolAtRoundStart = boundSolver?.Pool;

            Solution RunThread(int thread)
            {
                var start = incumbent;
                var pool = poolAtRoundStart;
                if (thread == 0 && usesLp)
                {
                    start = RaiseBound(start, threadBudgets[0], optimalityProven);
                    pool = boundSolver?.Pool;
                }

                return Improve(searchWorkers[thread], start, usesLp, pool, threadBudgets[thread], remaining.Deadline);
            }

            incumbent = workers.Run(searchWorkers.Length, RunThread).MinBy(solution => solution.Objective)!;
            budget.Spend(threadBudgets.Sum(threadBudget => threadBudget.Spent));
            lowerBound = Math.Max(lowerBound, boundSolver?.LowerBound ?? 0);
            roundSteps = Math.Min((usesLp ? 2 : 4) * roundSteps, MaxRoundSteps);
        }

        return (incumbent, lowerBound);
    }

    public void Dispose() => boundSolver?.Dispose();

    private Solution Improve(
        SearchWorker worker, Solution incumbent, bool usesLp, ColumnPool? pool, Budget budget, Deadline deadline)
    {
        if (!usesLp || !worker.MayDive || !ShouldDive(incumbent, pool))
        {
            return worker.Anneal(incumbent, budget.Remainder().Part(1));
        }

        incumbent = worker.Anneal(incumbent, budget.Remainder().Part(1 - DivingFraction));
        return worker.Dive(incumbent, pool, budget, deadline);
    }

    private bool ShouldDive(Solution incumbent, ColumnPool? pool)
    {
        if (pool is not null)
        {
            int divingThreads = Math.Min(workers.Threads, Environment.ProcessorCount);
            return pool.IsLikelyToContain(incumbent.Cost, incumbent.Batches.Count)
                && ColumnPool.HasMemoryFor((long)pool.Entries.Length * divingThreads);
        }

        return !ExpectsColumnPool
            && context.Scale.BatchSize <= HeuristicPricingMaxBatchSize
            && incumbent.Batches.Count >= HeuristicPricingMinBatches;
    }

    // Returns the incumbent, or a better solution that the work on the bound has found.
    private Solution RaiseBound(Solution incumbent, Budget budget, CancellationTokenSource optimalityProven)
    {
        if (!CanProveBound || isBoundBlocked)
        {
            return incumbent;
        }

        var evaluator = workers[0];
        boundSolver ??= new LowerBoundSolver(
            loads, evaluator, context.CostStep, context.Scale.MeanCost, incumbent.Batches);
        boundSolver.SolveRelaxation(incumbent.Cost, RelaxationBudget(budget));

        // The longer the rounds are, the less annealing has left to find, so the bound gets a larger fraction.
        var gapBudget =
            budget.Part(Math.Clamp(budget.EstimatedSteps / (BoundRoundLength * LpSteps), MinBoundFraction, 1));
        while (!isBoundBlocked && boundSolver.CloseGap(incumbent.Cost, gapBudget) is { } cheaperBatches)
        {
            var batches = cheaperBatches.Select(orders => evaluator.Evaluate(orders));
            var best = incumbent.OrBetter(Repair.MakeFeasible(batches, loads, evaluator));
            isBoundBlocked = best == incumbent;
            incumbent = best;
        }

        if (incumbent.IsProvenOptimalBy(boundSolver.LowerBound))
        {
            optimalityProven.Cancel();
        }

        return incumbent;
    }

    private Budget RelaxationBudget(Budget round)
    {
        if (!ExpectsColumnPool)
        {
            return round.Part(MinBoundFraction);
        }

        // If a few whole rounds have not been enough to build the pool, it may never be built.
        return round.EstimatedSteps < PoolRoundLength * LpSteps ? round : round.Part(0.5);
    }
}
