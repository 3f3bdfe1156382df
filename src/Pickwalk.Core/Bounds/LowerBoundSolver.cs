using Pickwalk.Routing;
using Pickwalk.Support;
using Pickwalk.Waves;

namespace Pickwalk.Bounds;

/// <summary>
/// Raises a proven lower bound on the cost by column generation, where a column is a batch. Each call works as far as
/// its budget allows, and the next call continues from there.
/// </summary>
/// <remarks>
/// The linear program (LP) only suggests dual values; no bound relies on its solver being right. The work has two
/// stages.
/// <para>
/// First, the dual values are scaled down, and exact pricing proves that no batch has a negative reduced cost under
/// them. Their dual objective value is then a lower bound. This is repeated with larger scale factors, up to 1.
/// </para>
/// <para>
/// Second, every column that can be in a solution within some gap above the dual objective value is enumerated into a
/// pool, and the pool is searched exactly. This is repeated with larger gaps, until a solution is proven optimal.
/// </para>
/// <para>The upper bound that the methods take is the cost of the best known solution.</para>
/// </remarks>
internal sealed class LowerBoundSolver : IDisposable
{
    // The rounds of heuristic pricing before each exact pricing.
    private const int HeuristicPricingRounds = 8;

    // Pool sizes, in columns: enough for diving; so large that the gap is widened more slowly; and the limit.
    private const int DivingPoolSize = 20_000;
    private const int LargePoolSize = 50_000;
    private const int MaxPoolSize = 1_000_000;

    // The first gap that is searched, as a fraction of an order's mean cost.
    private const double FirstRelativeGap = 0.02;

    // A reduced cost that is negative by less than this fraction of an order's mean cost is accepted, and the bound is
    // lowered to allow for it.
    private const double RelativeTolerance = 1e-5;

    private static readonly double[] DualScaleFactors = [0.8, 0.9, 0.95, 0.975, 0.99, 1];

    private readonly Loads loads;
    private readonly IExactCosts exactCosts;
    private readonly long costStep;
    private readonly double meanCost;
    private readonly PartitionLp lp;
    private readonly HeuristicPricing heuristicPricing;
    private int provenFactorCount;

    // The result of the latest complete enumeration.
    private ColumnPool? latestPool;
    private double searchedGap;

    // Set when more work cannot help: the pool is too large, or the LP already has the columns that pricing finds.
    private bool hasGivenUp;

    /// <param name="loads">The orders' loads and the carts' capacities. They must not have been rounded.</param>
    /// <param name="evaluator">An evaluator that has exact costs.</param>
    /// <param name="costStep">The cost of every solution is a multiple of this.</param>
    /// <param name="meanCost">The mean cost of an order.</param>
    /// <param name="initialBatches">The batches of any feasible solution.</param>
    public LowerBoundSolver(
        Loads loads, ICostEvaluator evaluator, long costStep, double meanCost, IEnumerable<SearchBatch> initialBatches)
    {
        this.loads = loads;
        this.costStep = costStep;
        this.meanCost = meanCost;
        exactCosts = evaluator.ExactCosts
            ?? throw new ArgumentException("A lower bound needs exact costs.", nameof(evaluator));
        heuristicPricing = new HeuristicPricing(loads, evaluator, meanCost);
        lp = new PartitionLp([.. Enumerable.Range(0, loads.OrderCount)], loads, meanCost);
        var singleOrderBatches = lp.Orders.Select(order => evaluator.Evaluate([order]));
        lp.AddAll(singleOrderBatches.Concat(initialBatches).Select(batch => new Column(batch)));
    }

    /// <summary>No solution costs less than this, in ticks (integer units of cost).</summary>
    public long LowerBound { get; private set; }

    /// <summary>The columns of lowest reduced cost, once there are enough of them for diving.</summary>
    public ColumnPool? Pool { get; private set; }

    private bool IsLpProvenOptimal => provenFactorCount == DualScaleFactors.Length;

    // A pool grows with about the fifth power of its threshold, and the time to search it grows even faster.
    private double GapGrowthFactor => latestPool?.Entries.Length > LargePoolSize ? 1.15 : 1.4;

    private double DualObjective => lp.Duals.ObjectiveValue(loads.FewestBatches);

    private double FirstGap => FirstRelativeGap * meanCost;

    private double Tolerance => RelativeTolerance * meanCost;

    /// <summary>The first stage: solves the LP with exact pricing, and then builds <see cref="Pool"/>.</summary>
    public void SolveRelaxation(long upperBound, Budget budget)
    {
        while (!IsLpProvenOptimal
            && MayContinue(upperBound, budget)
            && heuristicPricing.GenerateColumns(lp, budget, HeuristicPricingRounds))
        {
            PriceExactly(upperBound, budget);
        }

        bool canHavePool = IsLpProvenOptimal && loads.OrderCount <= OrderSet.MaxOrders;
        while (canHavePool && Pool is null && MayContinue(upperBound, budget))
        {
            // While the pool is far too small, its threshold is doubled.
            double growthFactor = latestPool?.Entries.Length > DivingPoolSize / 20 ? GapGrowthFactor : 2;
            double nextThreshold = growthFactor * (latestPool?.Threshold ?? FirstGap);
            double sufficientThreshold = ThresholdFor(upperBound - costStep);
            EnumerateColumns(Math.Min(nextThreshold, sufficientThreshold), upperBound, budget);
            if (latestPool?.Entries.Length >= DivingPoolSize || latestPool?.Threshold >= sufficientThreshold)
            {
                Pool = latestPool;
            }
        }
    }

    /// <summary>The second stage: raises the lower bound towards the upper bound, once there is a pool.</summary>
    /// <returns>The orders of each batch of a solution below the upper bound, if one is found; else null.</returns>
    public int[][]? CloseGap(long upperBound, Budget budget)
    {
        while (Pool is not null && latestPool is not null && MayContinue(upperBound, budget))
        {
            long maxCost = NextCostLimit(upperBound);
            if (latestPool.Threshold < ThresholdFor(maxCost))
            {
                EnumerateColumns(ThresholdFor(maxCost), upperBound, budget);
                continue;
            }

            var search = new ExactCover(loads, latestPool, costStep);
            if (search.Search(OrderSet.Of(lp.Orders), maxCost, budget))
            {
                searchedGap = maxCost - DualObjective;
                RaiseBound(search.Best?.Sum(column => column.Cost) ?? (maxCost + 1), upperBound);
            }

            if (search.Best is { } columns)
            {
                return Array.ConvertAll(columns, column => OrderSet.ToArray(column.Orders));
            }
        }

        return null;
    }

    public void Dispose() => lp.Dispose();

    private bool MayContinue(long upperBound, Budget budget) =>
        LowerBound < upperBound && !hasGivenUp && !budget.IsSpent;

    // The cost up to which the next exact search looks for solutions.
    private long NextCostLimit(long upperBound)
    {
        double gap = Math.Max(Math.Max(GapGrowthFactor * searchedGap, FirstGap), LowerBound - DualObjective);
        long maxImprovingCost = upperBound - costStep;

        // If the whole gap is only a little wider, it is searched at once.
        return maxImprovingCost - DualObjective < 1.2 * gap
            ? maxImprovingCost
            : Math.Min(maxImprovingCost, (long)Math.Ceiling(DualObjective + gap));
    }

    // For each remaining scale factor, tries to prove that no column has a negative reduced cost under the scaled dual
    // values. If it finds such columns, it adds them to the LP and stops.
    private void PriceExactly(long upperBound, Budget budget)
    {
        for (; !IsLpProvenOptimal; provenFactorCount++)
        {
            var duals = lp.Duals.ScaledBy(DualScaleFactors[provenFactorCount]);
            List<Column> negativeColumns = [];
            bool isComplete = CreatePricing(duals, upperBound).Enumerate(-Tolerance, budget, (orders, cost, _) =>
            {
                negativeColumns.Add(new Column(new SearchBatch(orders) { Cost = cost }));
                return negativeColumns.Count < 2 * loads.OrderCount;
            });
            if (negativeColumns.Count > 0)
            {
                hasGivenUp = !lp.AddAll(negativeColumns);
                return;
            }

            if (!isComplete)
            {
                return;
            }

            // A solution has at most one batch for each order, and each batch's reduced cost may be negative by the
            // tolerance.
            RaiseBound(duals.ObjectiveValue(loads.FewestBatches) - (Tolerance * loads.OrderCount), upperBound);
        }
    }

    // In a solution that costs no more than this, every batch has a reduced cost below the returned threshold. That
    // holds even if the reduced costs of all its other batches are negative by the tolerance.
    private double ThresholdFor(long cost) => cost - DualObjective + (Tolerance * (loads.OrderCount + 1));

    // Replaces the latest pool, unless the enumeration is cut short.
    private void EnumerateColumns(double threshold, long upperBound, Budget budget)
    {
        List<ColumnPool.Entry> entries = [];
        bool AddEntry(ReadOnlySpan<int> orders, long cost, double reducedCost)
        {
            entries.Add(new(OrderSet.Of(orders), cost, reducedCost));

            // The memory is checked whenever the list is about to grow. If there is too little, the previous pool
            // stays.
            hasGivenUp = entries.Count > MaxPoolSize
                || (entries.Count == entries.Capacity && !ColumnPool.HasMemoryFor(2L * entries.Count));
            return !hasGivenUp;
        }

        if (CreatePricing(lp.Duals, upperBound).Enumerate(threshold, budget, AddEntry))
        {
            latestPool = new ColumnPool(lp.Duals, threshold, entries);
        }
    }

    // When the cost is a time, a batch's cost is rounded to whole ticks but insertion costs are not, so pricing needs a
    // tolerance of one tick. In that case the cost step is 1.
    private ExactPricing CreatePricing(Duals duals, long upperBound) =>
        new(loads, exactCosts, duals, upperBound, minTolerance: costStep == 1 ? 1 : 0);

    // Rounds the bound up to a possible cost. It is lowered slightly first, so that a rounding error cannot raise it by
    // a whole cost step.
    private void RaiseBound(double bound, long upperBound)
    {
        long rounded = costStep * (long)Math.Ceiling(bound * (1 - 1e-14) / costStep);
        LowerBound = Math.Min(upperBound, Math.Max(LowerBound, rounded));
    }
}
