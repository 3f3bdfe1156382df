using Pickwalk.Bounds;
using Pickwalk.Routing;
using Pickwalk.Support;
using PoolEntry = Pickwalk.Bounds.ColumnPool.Entry;

namespace Pickwalk.Batching;

/// <summary>
/// Builds solutions by diving on the set-partitioning linear program (LP), in which a column is a batch. A dive fixes
/// the columns with the largest values, generates columns for the orders that are still open (in no fixed column), and
/// repeats until no order is open. It changes many batches at once, which annealing cannot do.
/// </summary>
internal sealed class DivingHeuristic(SearchContext context, ICostEvaluator evaluator, Rng random)
{
    // A new LP starts with up to this many columns for each open order.
    private const int InitialColumnsPerOrder = 4;

    // The rounds of heuristic pricing for the first LP of a dive, and for each later one.
    private const int FirstPricingRounds = 20;
    private const int LaterPricingRounds = 2;

    // A dive keeps a random fraction of the incumbent's batches, at most this fraction.
    private const double MaxKeptFraction = 0.5;

    // The fraction of the open orders that is fixed before the next LP is solved.
    private const double FixedFraction = 0.1;

    // Random noise up to this size is added to the columns' values, so that dives differ.
    private const double ValueNoise = 0.3;

    // A column's value counts as 0 up to the first of these, and as 1 above the second.
    private const double NearlyZero = 1e-4;
    private const double NearlyOne = 0.999;

    // The allowance for rounding in the LP's objective value, in ticks (integer units of cost).
    private const double ObjectiveTolerance = 0.01;

    // A column from the pool enters the LP if its reduced cost is negative by this fraction of an order's mean cost.
    private const double PricingTolerance = 1e-4;

    // The budget, in steps, for the exact search that ends a dive; and how many priced pool entries count as a step.
    private const int ExactSearchSteps = 10_000;
    private const int EntriesPricedPerStep = 100;

    private readonly HeuristicPricing pricing = new(context.Loads, evaluator, context.Scale.MeanCost);

    private readonly Column[] singleOrderColumns =
        [.. Enumerable.Range(0, context.Loads.OrderCount).Select(order => new Column(evaluator.Evaluate([order])))];

    // When no more than this many orders are open, the pool is searched exactly. The number rises when that search ends
    // within its budget, and falls when it does not.
    private int exactSearchOrders = 45;

    /// <summary>Keeps a random part of the incumbent, and dives on the other orders.</summary>
    /// <param name="incumbent">The best solution so far.</param>
    /// <param name="pool">The columns to choose from. Without a pool, columns come from heuristic pricing.</param>
    /// <param name="budget">Is charged for the work. Only its deadline stops a dive.</param>
    /// <returns>Batches that cost less than the incumbent, or null if the dive found none.</returns>
    public List<SearchBatch>? Dive(Solution incumbent, ColumnPool? pool, Budget budget)
    {
        SearchBatch[] batches = [.. incumbent.Batches];
        random.Shuffle<SearchBatch>(batches);
        int keptCount = (int)(batches.Length * MaxKeptFraction * random.NextDouble());
        List<SearchBatch> fixedBatches = [.. batches.Take(keptCount)];
        var openOrders = Enumerable.Range(0, context.Loads.OrderCount)
            .Except(fixedBatches.SelectMany(batch => batch.Orders))
            .ToHashSet();
        PoolEntry[] entries = pool is null ? [] : ColumnPool.EntriesWithin(pool.Entries, OrderSet.Of([.. openOrders]));
        var columns = batches.Select(batch => new Column(batch)).Concat(entries.Select(ColumnOf));
        for (int pricingRounds = FirstPricingRounds; openOrders.Count > 0; pricingRounds = LaterPricingRounds)
        {
            using var lp = CreateLp(openOrders, columns, budget);
            long maxOpenCost = incumbent.Cost - context.CostStep - fixedBatches.Sum(batch => batch.Cost);
            bool isSolved = pool is null
                ? pricing.GenerateColumns(lp, budget, pricingRounds)
                : GenerateColumnsFromPool(lp, entries, budget);
            if (!isSolved || lp.ObjectiveValue > maxOpenCost + ObjectiveTolerance)
            {
                return null;
            }

            if (pool is not null && openOrders.Count <= exactSearchOrders)
            {
                var remainingEntries = SearchExactly(lp, entries, maxOpenCost, budget);
                return remainingEntries is null ? null : [.. fixedBatches, .. remainingEntries.Select(Evaluate)];
            }

            foreach (var column in ChooseColumnsToFix(lp, (int)(FixedFraction * openOrders.Count)))
            {
                // A column from the pool has only orders and a cost, so it is evaluated to get a complete batch.
                fixedBatches.Add(pool is null ? column.Batch : evaluator.Evaluate(column.Orders));
                openOrders.ExceptWith(column.Orders);
            }

            columns = lp.LowestReducedCostColumns(lp.Columns.Count);
            if (pool is not null)
            {
                entries = ColumnPool.EntriesWithin(entries, OrderSet.Of([.. openOrders]));
            }
        }

        return fixedBatches.Sum(batch => batch.Cost) < incumbent.Cost ? fixedBatches : null;
    }

    private static Column ColumnOf(PoolEntry entry) =>
        new(new SearchBatch(OrderSet.ToArray(entry.Orders)) { Cost = entry.Cost });

    private SearchBatch Evaluate(PoolEntry entry) => evaluator.Evaluate(OrderSet.ToArray(entry.Orders));

    // A new LP at each level of the dive stays small, which saves more time than a warm start would.
    private PartitionLp CreateLp(HashSet<int> openOrders, IEnumerable<Column> bestFirst, Budget budget)
    {
        var lp = new PartitionLp([.. openOrders.Order()], context.Loads, context.Scale.MeanCost);
        var columns = bestFirst
            .Where(column => openOrders.IsSupersetOf(column.Orders))
            .Take(InitialColumnsPerOrder * openOrders.Count);

        // The single-order columns keep the LP feasible.
        foreach (var column in columns.Concat(lp.Orders.Select(order => singleOrderColumns[order])))
        {
            lp.Add(column);
        }

        budget.Spend(2 * lp.Columns.Count);
        return lp;
    }

    // Returns the cheapest entries found that cover the LP's orders at no more than the given cost, or null.
    private PoolEntry[]? SearchExactly(PartitionLp lp, PoolEntry[] entries, long maxCost, Budget budget)
    {
        double threshold = maxCost - lp.ObjectiveValue + ObjectiveTolerance;
        var pool = new ColumnPool(lp.Duals, threshold, ColumnPool.Reprice(entries, lp.Duals, threshold));
        var search = new ExactCover(context.Loads, pool, context.CostStep);
        bool isComplete = search.Search(OrderSet.Of(lp.Orders), maxCost, budget.AtMost(ExactSearchSteps));
        exactSearchOrders += isComplete ? 1 : -2;
        return search.Best;
    }

    // Adds columns of negative reduced cost until there are none. Returns false if the LP could not be solved.
    private bool GenerateColumnsFromPool(PartitionLp lp, PoolEntry[] entries, Budget budget)
    {
        while (lp.Solve(budget))
        {
            budget.Spend(entries.Length / EntriesPricedPerStep);
            var improving = ColumnPool.Reprice(entries, lp.Duals, -PricingTolerance * context.Scale.MeanCost)
                .OrderBy(entry => entry.ReducedCost)
                .Take(2 * lp.Orders.Length);
            if (!lp.AddAll(improving.Select(ColumnOf)))
            {
                return true;
            }
        }

        return false;
    }

    // Takes disjoint columns, roughly by falling value, until they have more than the given number of orders. Columns
    // with a value of 1 are taken beyond that number too.
    private List<Column> ChooseColumnsToFix(PartitionLp lp, int orderCount)
    {
        double[] values = lp.ColumnValues();
        List<Column> chosen = [];
        HashSet<int> coveredOrders = [];
        var largestFirst = Enumerable.Range(0, values.Length)
            .Where(index => values[index] > NearlyZero)
            .OrderByDescending(index => values[index] + (ValueNoise * random.NextDouble()));
        foreach (int index in largestFirst)
        {
            var column = lp.Columns[index];
            bool isWanted = coveredOrders.Count <= orderCount || values[index] > NearlyOne;
            if (isWanted && !coveredOrders.Overlaps(column.Orders))
            {
                chosen.Add(column);
                coveredOrders.UnionWith(column.Orders);
            }
        }

        return chosen;
    }
}
