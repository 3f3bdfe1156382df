using System.Runtime.CompilerServices;
using Pickwalk.Model;
using Pickwalk.Quantities;

namespace Pickwalk.Waves;

/// <summary>
/// All of an order, or a part of it, that goes on one cart. This is what the solver puts into batches.
/// </summary>
internal sealed class OrderShare
{
    private const int StatedLoadDecimals = 9;

    // Packing asks for these once for each line of an order, so they are added up only once.
    private static readonly ConditionalWeakTable<Order, Totals> TotalsOfOrder = [];

    private readonly RuleMeasure[] ruleMeasures;

    // The results of the rule measures, once they have been asked for. Boxed, so that threads can share them.
    private object?[]? ruleLoads;

    private OrderShare(Order order, PickLine[] lines, RuleMeasure[] ruleMeasures)
    {
        Order = order;
        Lines = lines;
        Units = lines.Sum(line => line.Quantity);
        this.ruleMeasures = ruleMeasures;
    }

    public Order Order { get; }

    /// <summary>What is picked. The array is never changed.</summary>
    public PickLine[] Lines { get; }

    public decimal Units { get; }

    /// <summary>Whether it has all units of its order.</summary>
    public bool IsWhole => Units >= Order.Units;

    /// <summary>Whether it is too large for every cart, and gets a batch to itself.</summary>
    public bool IsOversize { get; private init; }

    /// <summary>The group of its first line. In a batch, all lines have the same group.</summary>
    public BatchGroup Group => new(Order.Group, Lines[0].OrderLine.Group);

    /// <summary>The location of each line that has one.</summary>
    public IEnumerable<string> Locations => Lines.Select(line => line.Location).OfType<string>();

    /// <summary>
    /// The order lines that count for it. A plan does not say which of two lines for one product a pick belongs to,
    /// so a part of an order counts all the lines for its products.
    /// </summary>
    public IEnumerable<OrderLine> OrderLines => IsWhole
        ? Order.LinesToPick
        : Lines.Select(line => line.Sku).Distinct().SelectMany(sku => Order.LinesBySku[sku]);

    private Totals OrderTotals => TotalsOfOrder.GetValue(Order, order => new Totals(
        order.LinesToPick.Sum(line => line.Quantity * line.Weight ?? 0),
        order.LinesToPick.Sum(line => line.Quantity * line.Volume ?? 0)));

    public static OrderShare Whole(Order order, RuleMeasure[] ruleMeasures) => new(
        order, [.. order.LinesToPick.Select(line => new PickLine(line, line.Location, line.Quantity))], ruleMeasures);

    /// <summary>A share of the same order with other lines.</summary>
    public OrderShare With(IEnumerable<PickLine> lines) =>
        new(Order, [.. lines], ruleMeasures) { IsOversize = IsOversize };

    public OrderShare AsOversize() => new(Order, Lines, ruleMeasures) { IsOversize = true };

    /// <summary>For each line, a share with just one unit of it.</summary>
    public IEnumerable<OrderShare> SingleUnits() => Lines.Select(line => With([line.AtMost(1)]));

    /// <summary>What it takes of a measure. A weight or volume that is not known counts as 0.</summary>
    public Load LoadOf(string measure)
    {
        if (Order.Load.TryGetValue(measure, out decimal stated))
        {
            return new Load(IsWhole ? stated : PartOfStatedLoad(measure, stated));
        }

        for (int index = 0; index < ruleMeasures.Length; index++)
        {
            if (ruleMeasures[index].Name == measure)
            {
                var known = ruleLoads ??= new object?[ruleMeasures.Length];
                return (Load)(known[index] ??= ruleMeasures[index].LoadOf(this));
            }
        }

        return new Load(AmountFromLines(measure));
    }

    public bool Fits(IReadOnlyDictionary<string, decimal> limits) =>
        limits.All(limit => LoadOf(limit.Key).IsWithin(limit.Value));

    public bool FitsAny(IEnumerable<Cart> carts) => carts.Any(cart => Fits(cart.Capacity));

    /// <summary>The fraction of a cart or tote that it takes, on the measure that it takes most of.</summary>
    public decimal FractionOf(IReadOnlyDictionary<string, decimal> limits) =>
        limits.Select(limit => LoadOf(limit.Key).FractionOf(limit.Value)).DefaultIfEmpty().Max();

    private decimal AmountFromLines(string measure) => measure switch
    {
        Measures.Orders or Measures.Totes => 1,
        Measures.Lines when IsWhole => Order.LinesToPick.Length,
        Measures.Lines => Lines.Select(line => line.Sku).Distinct().Sum(sku => Order.LinesBySku[sku].Count()),
        Measures.Units => Units,
        _ => Lines.Sum(line => line.Quantity * line.OrderLine.PerUnit(measure) ?? 0),
    };

    // A part carries what its own lines add up to. Only the rest of the stated load is spread over the units.
    private decimal PartOfStatedLoad(string measure, decimal stated)
    {
        if (measure is Measures.Orders or Measures.Totes)
        {
            return measure == Measures.Orders ? stated : Math.Ceiling(stated * Units / Order.Units);
        }

        decimal ofAllLines = measure switch
        {
            Measures.Lines => Order.LinesToPick.Length,
            Measures.Units => Order.Units,
            Measures.Weight => OrderTotals.Weight,
            Measures.Volume => OrderTotals.Volume,
            _ => 0,
        };
        decimal part = AmountFromLines(measure) + (Math.Max(0, stated - ofAllLines) * Units / Order.Units);
        return Math.Min(stated, Math.Round(part, StatedLoadDecimals, MidpointRounding.ToPositiveInfinity));
    }

    /// <summary>What all lines of an order add up to.</summary>
    private sealed record Totals(decimal Weight, decimal Volume);
}
