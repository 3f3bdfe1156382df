using Pickwalk.Routing;
using Pickwalk.Support;
using Pickwalk.Waves;

namespace Pickwalk.Bounds;

/// <summary>Raises a proven lower bound as far as its budget allows, and goes on from there at the next call.</summary>
/// <remarks>
/// First it shows that no batch costs less than a share of what the LP's duals pay for it, for ever larger shares; no plan then
/// costs less than that share of the duals' total. When the share is whole, it lists every batch that a plan within some distance of
/// that total could have, and searches them all, for ever larger distances. The LP only suggests duals: no bound rests on it.
/// </remarks>
internal sealed class LowerBoundSolver : IDisposable
{
    private const int LocalPricingRounds = 8;
    private const int UsefulCatalogue = 20_000;
    private const int MostListed = 1_000_000;
    private const int LongCatalogue = 50_000;

    // In typical costs: the first distance that is searched, and how far below zero a reduced cost may be and count as none.
    private const double FirstDistance = 0.02;
    private const double Tolerance = 1e-5;

    private static readonly double[] Shares = [0.8, 0.9, 0.95, 0.975, 0.99, 1];

    private readonly Loads loads;
    private readonly IExactCosts exact;
    private readonly long step;
    private readonly double unit;
    private readonly PartitionLp lp;
    private readonly HeuristicPricing pricing;
    private int sharesProven;
    private ColumnPool? listed;
    private double distance;
    private bool isStuck;

    /// <param name="loads">What fits.</param>
    /// <param name="costs">Costs that are provable.</param>
    /// <param name="step">Every plan's cost is a multiple of this.</param>
    /// <param name="unit">A typical order's cost.</param>
    /// <param name="plan">Any plan's trips.</param>
    public LowerBoundSolver(Loads loads, ICostEvaluator costs, long step, double unit, IEnumerable<SearchBatch> plan)
    {
        (this.loads, this.step, this.unit) = (loads, step, unit);
        exact = costs.ExactCosts ?? throw new ArgumentException("No proof can rest on these costs.", nameof(costs));
        pricing = new HeuristicPricing(loads, costs, unit);
        lp = new PartitionLp([.. Enumerable.Range(0, loads.OrderCount)], loads, unit);
        foreach (var trip in lp.Orders.Select(order => costs.Evaluate([order])).Concat(plan))
        {
            lp.Add(new Column(trip));
        }
    }

    /// <summary>In ticks.</summary>
    public long LowerBound { get; private set; }

    /// <summary>The batches of least reduced cost, once they are enough to dive on.</summary>
    public ColumnPool? Catalogue { get; private set; }

    private bool HasSolvedLp => sharesProven == Shares.Length;

    // A catalogue grows with about the fifth power of its threshold, and its search faster still.
    private double Widening => listed?.Entries.Length > LongCatalogue ? 1.15 : 1.4;

    private double Total => lp.Duals.Total(loads.FewestBatches);

    /// <summary>Solves the LP with exact pricing, and lists the catalogue.</summary>
    public void Prepare(long known, Budget budget)
    {
        while (!HasSolvedLp && MayGoOn(known, budget) && pricing.Converge(lp, budget, LocalPricingRounds))
        {
            Price(known, budget);
        }

        while (HasSolvedLp && Catalogue is null && loads.OrderCount <= ColumnPool.MostOrders && MayGoOn(known, budget))
        {
            double wider = (listed?.Entries.Length > UsefulCatalogue / 20 ? Widening : 2) * (listed?.Threshold ?? (FirstDistance * unit));
            double whole = ThresholdFor(known - step);
            List(Math.Min(wider, whole), known, budget);
            Catalogue = listed?.Entries.Length >= UsefulCatalogue || listed?.Threshold >= whole ? listed : null;
        }
    }

    /// <summary>Works towards the cost of a known plan, once prepared. Returns a cheaper plan if it comes across one.</summary>
    public int[][]? Advance(long known, Budget budget)
    {
        while (Catalogue is not null && listed is not null && MayGoOn(known, budget))
        {
            double next = Math.Max(Math.Max(Widening * distance, FirstDistance * unit), LowerBound - Total);
            long most = known - step - Total < 1.2 * next ? known - step : Math.Min(known - step, (long)Math.Ceiling(Total + next));
            if (listed.Threshold < ThresholdFor(most))
            {
                List(ThresholdFor(most), known, budget);
                continue;
            }

            var cover = new ExactCover(loads, listed, step);
            if (cover.Search(ColumnPool.SetOf(lp.Orders), most, budget))
            {
                distance = most - Total;
                Prove(cover.Best?.Sum(entry => entry.Cost) ?? (most + 1), known);
            }

            if (cover.Best is { } cheaper)
            {
                return Array.ConvertAll(cheaper, entry => ColumnPool.OrdersOf(entry.Orders));
            }
        }

        return null;
    }

    public void Dispose() => lp.Dispose();

    private bool MayGoOn(long known, Budget budget) => LowerBound < known && !isStuck && !budget.IsSpent;

    // Proves the next shares, until one fails. The batches that it fails on go into the LP.
    private void Price(long known, Budget budget)
    {
        for (double below = -Tolerance * unit; !HasSolvedLp; sharesProven++)
        {
            var duals = lp.Duals.Times(Shares[sharesProven]);
            List<Column> overpaid = [];
            bool isComplete = new ExactPricing(loads, exact, duals, known).Run(below, budget, (orders, cost, _) =>
            {
                overpaid.Add(new Column(new SearchBatch(orders) { Cost = cost }));
                return overpaid.Count < 2 * loads.OrderCount;
            });
            if (overpaid.Count > 0 || !isComplete)
            {
                isStuck = overpaid.Count > 0 && overpaid.ConvertAll(lp.Add).TrueForAll(isNew => !isNew);
                return;
            }

            Prove(duals.Total(loads.FewestBatches) + (below * loads.OrderCount), known);
        }
    }

    // Every batch of a plan that costs no more lies below it, even if all the others are a hair below zero.
    private double ThresholdFor(long cost) => cost - Total + (Tolerance * unit * (loads.OrderCount + 1));

    private void List(double threshold, long known, Budget budget)
    {
        List<ColumnPool.Entry> entries = [];
        bool isComplete = new ExactPricing(loads, exact, lp.Duals, known).Run(threshold, budget, (orders, cost, reduced) =>
        {
            entries.Add(new(ColumnPool.SetOf(orders), cost, reduced));
            return !(isStuck = entries.Count > MostListed);
        });
        listed = isComplete ? new ColumnPool(lp.Duals, threshold, entries) : listed;
    }

    private void Prove(double bound, long known) =>
        LowerBound = Math.Min(known, Math.Max(LowerBound, step * (long)Math.Ceiling(bound * (1 - 1e-14) / step)));
}
