using Pickwalk.Bounds;
using Pickwalk.Routing;
using Pickwalk.Support;
using Pickwalk.Waves;
using Entry = Pickwalk.Bounds.ColumnPool.Entry;

namespace Pickwalk.Batching;

/// <summary>
/// Builds plans from the LP: fixes the batch that it takes most of, prices batches for the rest, and goes on until every order
/// is in one. That changes many batches at once, which annealing cannot.
/// </summary>
internal sealed class DivingHeuristic(Loads loads, ICostEvaluator costs, long tourStep, double unit, Rng random)
{
    private const int ColumnsPerOrder = 4;
    private const int FirstPricingRounds = 20, LaterPricingRounds = 2;

    // The most of a plan that a dive starts with, and the share of the open orders that it fixes between two solves.
    private const double MostKept = 0.5;
    private const double FixedAtOnce = 0.1;

    // The chance that is added to a column's fraction, so that no two dives are alike.
    private const double Blur = 0.3;
    private const int StepsToFinish = 10_000;

    private readonly HeuristicPricing pricing = new(loads, costs, unit);
    private readonly Column[] singles = [.. Enumerable.Range(0, loads.OrderCount).Select(order => new Column(costs.Evaluate([order])))];

    // With so few orders left, a catalogue is searched in full. It adapts to how often that ends in time.
    private int lastOrders = 45;

    /// <summary>
    /// Keeps a random part of a plan and dives on the rest, pricing from a catalogue if there is one. Returns null as soon as the LP
    /// shows no hope of a cheaper plan.
    /// </summary>
    public List<SearchBatch>? Improve(Solution plan, ColumnPool? catalogue, Budget budget)
    {
        SearchBatch[] trips = [.. plan.Batches];
        random.Shuffle<SearchBatch>(trips);
        List<SearchBatch> kept = [.. trips.Take((int)(trips.Length * MostKept * random.NextDouble()))];
        var open = Enumerable.Range(0, loads.OrderCount).Except(kept.SelectMany(trip => trip.Orders)).ToHashSet();
        Entry[] entries = catalogue is null ? [] : ColumnPool.Within(catalogue.Entries, ColumnPool.SetOf([.. open]));
        var columns = trips.Select(trip => new Column(trip)).Concat(entries.Select(ColumnOf));
        for (int rounds = FirstPricingRounds; open.Count > 0; rounds = LaterPricingRounds)
        {
            using var lp = LpOf(open, columns, budget);
            long most = plan.Cost - tourStep - kept.Sum(trip => trip.Cost);
            if (!(catalogue is null ? pricing.Converge(lp, budget, rounds) : Converge(lp, entries, budget)) || lp.Value > most + 0.01)
            {
                return null;
            }

            if (catalogue is not null && open.Count <= lastOrders)
            {
                return Finish(lp, entries, most, budget) is { } rest
                    ? [.. kept, .. rest.Select(entry => costs.Evaluate(ColumnPool.OrdersOf(entry.Orders)))]
                    : null;
            }

            foreach (var column in ChooseColumns(lp, (int)(FixedAtOnce * open.Count)))
            {
                kept.Add(catalogue is null ? column.Batch : costs.Evaluate(column.Orders));
                open.ExceptWith(column.Orders);
            }

            columns = lp.Best(lp.Columns.Count);
            entries = catalogue is null ? [] : ColumnPool.Within(entries, ColumnPool.SetOf([.. open]));
        }

        return kept.Sum(trip => trip.Cost) < plan.Cost ? kept : null;
    }

    private static Column ColumnOf(Entry entry) => new(new SearchBatch(ColumnPool.OrdersOf(entry.Orders)) { Cost = entry.Cost });

    // A new LP for each step stays small, which saves more than a warm start would.
    private PartitionLp LpOf(HashSet<int> open, IEnumerable<Column> bestFirst, Budget budget)
    {
        var lp = new PartitionLp([.. open.Order()], loads, unit);
        var columns = bestFirst.Where(column => open.IsSupersetOf(column.Orders)).Take(ColumnsPerOrder * open.Count);
        foreach (var column in columns.Concat(lp.Orders.Select(order => singles[order])))
        {
            lp.Add(column);
        }

        budget.Spend(2 * lp.Columns.Count);
        return lp;
    }

    private Entry[]? Finish(PartitionLp lp, Entry[] entries, long most, Budget budget)
    {
        double threshold = most - lp.Value + 0.01;
        var cover = new ExactCover(loads, new ColumnPool(lp.Duals, threshold, ColumnPool.Repriced(entries, lp.Duals, threshold)), tourStep);
        lastOrders += cover.Search(ColumnPool.SetOf(lp.Orders), most, budget.AtMost(StepsToFinish)) ? 1 : -2;
        return cover.Best;
    }

    private bool Converge(PartitionLp lp, Entry[] entries, Budget budget)
    {
        while (lp.Solve(budget))
        {
            budget.Spend(entries.Length / 100);
            var better = ColumnPool.Repriced(entries, lp.Duals, -1e-4 * unit).OrderBy(entry => entry.ReducedCost).Take(2 * lp.Orders.Length);
            if (!better.Select(entry => lp.Add(ColumnOf(entry))).ToList().Contains(true))
            {
                return true;
            }
        }

        return false;
    }

    // The columns that the LP takes most of, give or take, until they have some orders; and all that it takes whole.
    private List<Column> ChooseColumns(PartitionLp lp, int orders)
    {
        double[] fractions = lp.Fractions();
        List<Column> chosen = [];
        HashSet<int> taken = [];
        foreach (int index in Enumerable.Range(0, fractions.Length)
            .Where(index => fractions[index] > 1e-4)
            .OrderByDescending(index => fractions[index] + (Blur * random.NextDouble())))
        {
            if ((taken.Count <= orders || fractions[index] > 0.999) && !taken.Overlaps(lp.Columns[index].Orders))
            {
                chosen.Add(lp.Columns[index]);
                taken.UnionWith(lp.Columns[index].Orders);
            }
        }

        return chosen;
    }
}
