using Pickwalk.Layouts;
using Pickwalk.Model;
using Pickwalk.Waves;
using static System.FormattableString;

namespace Pickwalk.Solving;

/// <summary>Decides which orders can be planned at all, whatever else is, and words the reason for the others.</summary>
internal sealed class Screening(Problem problem, Locator locator)
{
    private readonly ILookup<string, string?> binsOf = problem.OrderedStock.ToLookup(bin => bin.Sku, bin => bin.Location);

    public static bool HasOneGroup(OrderShare piece) =>
        Array.TrueForAll(piece.Lines, visit => visit.OrderLine.Group == piece.Lines[0].OrderLine.Group);

    public bool FitsSomeCart(OrderShare piece) => problem.Carts.Any(cart => piece.Fits(cart.Capacity));

    /// <summary>Why a piece cannot be planned, or null if it can.</summary>
    public string? Obstacle(OrderShare piece)
    {
        if (piece.Lines is [])
        {
            return "has nothing to pick";
        }

        List<string>? reasons = null;
        foreach (var visit in piece.Lines)
        {
            if ((visit.Location is { } code ? FaultOf(code) : FaultOfBins(visit.Sku)) is { } fault)
            {
                (reasons ??= []).Add(fault);
            }
        }

        if (!problem.Rules.AllowsSplits && !HasOneGroup(piece))
        {
            var groups = piece.Lines.Select(visit => visit.OrderLine.Group is { } group ? $"'{group}'" : "none").Distinct();
            (reasons ??= []).Add($"has lines in the groups {string.Join(" and ", groups)}, and orders may not be split");
        }

        if (problem.Rules.Oversize != Oversize.Alone && !FitsSomeCart(piece))
        {
            (reasons ??= []).AddRange(problem.Rules.AllowsSplits ? UnitsTooLarge(piece) : Excesses(piece));
        }

        return reasons is null or [] ? null : string.Join("; it also ", reasons.Distinct());
    }

    /// <summary>What planned pieces rest on that may not hold.</summary>
    public IEnumerable<string> Warnings(IReadOnlyList<OrderShare> pieces)
    {
        var tote = problem.Rules.Tote;
        var limited = problem.Carts.SelectMany(cart => cart.Capacity.Keys).Union(tote.Keys);
        foreach (string measure in limited.Where(measure => measure is Measures.Weight or Measures.Volume))
        {
            var lacking = pieces.Select(piece => piece.Order).Distinct()
                .Where(order => !order.Load.ContainsKey(measure))
                .SelectMany(order => order.LinesToPick.Where(line => line.PerUnit(measure) is null).Select(line => (order.Id, line.Sku)))
                .ToList();
            if (lacking is [var (id, sku), ..])
            {
                string lines = lacking.Count == 1 ? "One line has" : Invariant($"{lacking.Count:N0} lines have");
                yield return $"{lines} no {measure}, such as {sku} in order {id}. That counts as 0, so a cart may be overloaded.";
            }
        }

        var packed = tote.Count == 0 ? [] : pieces.Where(piece => !piece.Order.Load.ContainsKey(Measures.Totes) && !piece.Fits(tote));
        if (packed.SelectMany(Units).FirstOrDefault(unit => !unit.Fits(tote)) is { } bulky)
        {
            yield return $"Some units are larger than a tote, such as {bulky.Lines[0].Sku} in order {bulky.Order.Id}. Each takes one.";
        }

        if (binsOf.SelectMany(codes => codes).FirstOrDefault(code => code is not null && FaultOf(code) is not null) is { } lost)
        {
            yield return $"Stock in some bins cannot be used, such as {lost}, which {locator.Locate(lost).Fault}.";
        }
    }

    private static IEnumerable<OrderShare> Units(OrderShare piece) =>
        piece.Lines.Select(visit => piece.With([visit with { Quantity = Math.Min(1, visit.Quantity) }]));

    private static string Describe(string measure, decimal amount) => measure switch
    {
        Measures.Weight => Invariant($"weighs {amount:0.############}"),
        Measures.Lines or Measures.Units or Measures.Totes => Invariant($"has {amount:0.############} {measure}"),
        _ => Invariant($"has {measure} {amount:0.############}"),
    };

    private string? FaultOf(string code) => locator.Locate(code).Fault is { } fault ? $"needs location {code}, which {fault}" : null;

    private string? FaultOfBins(string sku) =>
        binsOf[sku].OfType<string>().Select(FaultOf).DefaultIfEmpty($"has no location for {sku}").MinBy(fault => fault is not null);

    private IEnumerable<string> UnitsTooLarge(OrderShare piece) => Units(piece).Where(unit => !FitsSomeCart(unit))
        .SelectMany(unit => Excesses(unit).Select(excess => $"cannot be split to fit, since one unit of {unit.Lines[0].Sku} {excess}"));

    private IEnumerable<string> Excesses(OrderShare piece)
    {
        var roomiest = problem.Carts.MinBy(cart => piece.Fill(cart.Capacity))!;
        string which = problem.Carts.Length == 1 ? "the cart" : "the largest cart";
        return roomiest.Capacity.Where(limit => piece.Amount(limit.Key) > limit.Value)
            .Select(limit => Invariant($"{Describe(limit.Key, piece.Amount(limit.Key))}; {which} takes {limit.Value:0.############}"));
    }
}
