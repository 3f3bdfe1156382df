using Pickwalk.Inventory;
using Pickwalk.Inventory.BinChoice;
using Pickwalk.Layouts;
using Pickwalk.Model;
using Pickwalk.Quantities;
using Pickwalk.Routing.Aisles;
using Pickwalk.Solving;
using Pickwalk.Support;
using Pickwalk.Waves;

namespace Pickwalk.SolverRules;

/// <summary>
/// A plan takes no more from a bin than it holds, and chooses the bins for lines that name no location. The
/// arithmetic is the inventory ledger's.
/// </summary>
internal sealed class StockRule(Problem problem) : SolverRule(problem)
{
    private const double BudgetFraction = 0.25;

    // One line that can choose its bin needs about as much search as this many orders.
    private const int EffortPerLine = 4;

    public override string Name => "a choice of bins";

    public override bool IsUsed => !Problem.Rules.Stock.IsEmpty;

    // The bound is for the bins and the orders that were chosen before the search. Other choices can beat it.
    public override bool KeepsLowerBound(PreparedProblem prepared) =>
        !prepared.HasBinChoice && !OrdersCompeteForStock(prepared);

    public override bool SuitsPaperMethods(PreparedProblem prepared) => !prepared.HasBinChoice;

    public override IEnumerable<Diagnostic> Warnings(SolveContext context, Allocation allocation)
    {
        if (context.Stock.Products.SelectMany(product => product.UnusableBins).FirstOrDefault() is { Code: var code })
        {
            yield return Diagnostic.Warning(
                DiagnosticCodes.UnusableStock,
                $"Stock in some bins cannot be used, such as {code}, which {context.Locator.Locate(code).Fault}.");
        }

        if (context.Stock.LookAlikeSkus.FirstOrDefault() is { } sku)
        {
            yield return Diagnostic.Warning(
                DiagnosticCodes.LookAlikeSkus,
                $"The stock has SKUs that differ only in letter case, such as {sku}. They count as different products.",
                "If they are one product, spell them alike.");
        }

        var ledger = new InventoryLedger(context.Stock);
        foreach (var (location, pick, _) in context.OpenWork.StartedPicks)
        {
            if (pick.Quantity > ledger.UnitsAt(pick.Sku, location))
            {
                yield return Diagnostic.Warning(
                    DiagnosticCodes.StartedBatchesExceedStock,
                    $"Started batches take more than the stock has, such as {pick.Sku} at {location}.",
                    "Give the stock as it was before them.");
                break;
            }

            ledger.Take(pick.Sku, location, Math.Max(0, pick.Quantity));
        }
    }

    public override ImprovementStep? ImprovementStep(PreparedProblem prepared)
    {
        if (!prepared.HasBinChoice)
        {
            return null;
        }

        int lines = prepared.Wave.Orders.Sum(share => share.Lines.Count(line => line.HasBinChoice));
        return new ImprovementStep(
            BudgetFraction,
            EffortPerLine * lines,
            (batches, budget, random, _) => ChooseBins(prepared.Context, batches, budget, random));
    }

    // Whether an order is left out only because other orders got the stock.
    private static bool OrdersCompeteForStock(PreparedProblem prepared)
    {
        var leftOut = prepared.Allocation.UnplannedFor(UnplannedCodes.OutOfStock);
        var allStock = prepared.Context.NewLedger();
        return prepared.Context.OpenWork.Shares
            .Any(share => leftOut.Contains(share.Order.Id) && allStock.Shortage(share) is null);
    }

    private static RoutedBatch[] ChooseBins(SolveContext context, RoutedBatch[] batches, Budget budget, Rng random)
    {
        if (budget.IsSpent)
        {
            return batches;
        }

        OrderShare[] shares = [.. batches.SelectMany(batch => batch.Shares)];
        var chooser = new BinChooser(
            context.LedgerAfter(shares),
            context.Locator,
            context.CostModel,
            context.Settings.Routing == RoutingPolicy.Optimal ? null : codes => PolicyLength(context, codes),
            context.Settings.Threads,
            random);

        // A batch that gets longer for the sake of another batch could make its orders late.
        bool allowsTradeOffs = Array.TrueForAll(shares, share => share.Order.Due is null);
        return WaveSolver.Reroute(context, chooser.Improve(batches, allowsTradeOffs, budget));
    }

    private static Distance PolicyLength(SolveContext context, IEnumerable<string> codes)
    {
        var (layout, policy) = (context.Layout, context.Settings.Routing);
        if (policy == RoutingPolicy.LocationOrder)
        {
            var sorted = codes.Order(Comparer<string>.Create(NaturalOrder.Compare));
            return new Distance(layout.TourLength([.. sorted.Select(context.Locator.PlaceOf)]));
        }

        int[] places = [.. codes.Select(context.Locator.PlaceOf).Distinct().Order()];
        return new Distance(PolicyWalk.Through((AisleLayout)layout, policy, places).Length);
    }
}
