using Pickwalk.Model;

namespace Pickwalk.Waves;

/// <summary>An order, or a part of one, that rides on one cart. Past the <see cref="Wave"/>, each is simply called an order.</summary>
internal sealed class OrderShare(Order order, PickLine[] visits, Rules rules)
{
    private const int StatedDigits = 9;

    private decimal? totes;

    public Order Order => order;

    public PickLine[] Lines => visits;

    /// <summary>Whether it goes alone, beyond the cart's limits.</summary>
    public bool IsOversize { get; init; }

    /// <summary>That of its first line.</summary>
    public string? Group => order.GroupOf(visits[0].OrderLine);

    public IEnumerable<string> Locations => visits.Select(visit => visit.Location).OfType<string>();

    /// <summary>The order's lines for its products. A plan does not tell apart two lines for one product, so it has both.</summary>
    public IEnumerable<OrderLine> OrderLines =>
        IsWhole ? order.LinesToPick : visits.Select(visit => visit.Sku).Distinct().SelectMany(sku => order.Products[sku]);

    public decimal Units { get; } = visits.Sum(visit => visit.Quantity);

    public bool IsWhole => Units >= order.Units;

    public static OrderShare Whole(Order order, Rules rules) =>
        new(order, [.. order.LinesToPick.Select(line => new PickLine(line, line.Location, line.Quantity))], rules);

    /// <summary>Other visits of the same order.</summary>
    public OrderShare With(IEnumerable<PickLine> others) => new(order, [.. others], rules) { IsOversize = IsOversize };

    /// <summary>What it takes of a measure. Whatever is not stated counts as zero.</summary>
    public decimal Amount(string measure) => order.Load.TryGetValue(measure, out decimal stated) ? Share(measure, stated) : measure switch
    {
        Measures.Orders => 1,
        Measures.Lines => OrderLines.Count(),
        Measures.Units => Units,
        Measures.Totes => totes ??= rules.Tote.Count == 0 ? 1 : TotePacking.Count(this, rules.Tote),
        _ when IsWhole => order.LinesToPick.Sum(line => line.Quantity * line.PerUnit(measure) ?? 0),
        _ => visits.Sum(visit => visit.Quantity * order.Products[visit.Sku].Max(line => line.PerUnit(measure) ?? 0)),
    };

    public bool Fits(IReadOnlyDictionary<string, decimal> limits) => limits.All(limit => Amount(limit.Key) <= limit.Value);

    /// <summary>How many carts or totes with these limits it would fill, if it could be poured.</summary>
    public decimal Fill(IReadOnlyDictionary<string, decimal> limits) =>
        limits.Select(limit => Amount(limit.Key) / limit.Value).DefaultIfEmpty().Max();

    // A load that is stated for the whole order is spread evenly over its units.
    private decimal Share(string measure, decimal stated) => IsWhole || measure == Measures.Orders
        ? stated
        : Math.Round(stated * Units / order.Units, measure == Measures.Totes ? 0 : StatedDigits, MidpointRounding.ToPositiveInfinity);
}
