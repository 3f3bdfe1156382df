using Pickwalk.Model;

namespace Pickwalk.Waves;

/// <summary>Which of a piece's units share a tote. It goes by products alone, so that choosing other bins changes nothing.</summary>
internal static class TotePacking
{
    public static decimal Count(OrderShare piece, IReadOnlyDictionary<string, decimal> tote) =>
        piece.Fits(tote) ? 1 : BySize(piece, tote)?.Count ?? Math.Max(LinePacker.MostContainers + 1, Math.Ceiling(piece.Fill(tote)));

    /// <summary>The contents of each tote; null if there are too many to list.</summary>
    public static List<PickLine[]>? Pack(OrderShare piece, IReadOnlyDictionary<string, decimal> tote) =>
        piece.Order.Load.ContainsKey(Measures.Totes) ? Evenly(piece, Math.Ceiling(piece.Amount(Measures.Totes)))
        : piece.Fits(tote) ? [piece.Lines]
        : BySize(piece, tote);

    /// <summary>A unit that is too large for a tote has one to itself.</summary>
    public static bool Holds(OrderShare contents, IReadOnlyDictionary<string, decimal> tote) =>
        contents.Fits(tote) || (contents.Units <= 1 && Array.TrueForAll(contents.Lines, visit => visit.Sku == contents.Lines[0].Sku));

    private static List<PickLine[]>? BySize(OrderShare piece, IReadOnlyDictionary<string, decimal> tote) =>
        new LinePacker(visits => Holds(piece.With(visits), tote), visits => piece.With(visits).Fill(tote)).Pack(ByProduct(piece));

    // An order that states its number of totes says nothing of their size.
    private static List<PickLine[]>? Evenly(OrderShare piece, decimal count)
    {
        decimal before = 0;
        decimal ToteOf(PickLine visit) => Math.Floor(((before += visit.Quantity) - visit.Quantity) * count / piece.Units);
        return count == 0 ? null : [.. ByProduct(piece).GroupBy(ToteOf).Select(tote => tote.ToArray())];
    }

    private static PickLine[] ByProduct(OrderShare piece) =>
    [
        .. piece.Lines.GroupBy(visit => visit.Sku).OrderBy(product => product.Key, StringComparer.Ordinal)
            .Select(product => product.First() with { Quantity = product.Sum(visit => visit.Quantity) }),
    ];
}
