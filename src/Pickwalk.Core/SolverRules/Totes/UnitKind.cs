using Pickwalk.Waves;

namespace Pickwalk.SolverRules.Totes;

/// <summary>
/// Units that can take each other's place in a tote: the same product, with the same weight and volume.
/// </summary>
internal readonly record struct UnitKind(string Sku, decimal? Weight, decimal? Volume)
{
    public static UnitKind Of(PickLine line) => new(line.Sku, line.OrderLine.Weight, line.OrderLine.Volume);

    /// <summary>
    /// One line for each kind in a share, in a fixed order. It does not depend on the bins, so choosing other bins
    /// never changes the number of totes.
    /// </summary>
    public static PickLine[] Totals(OrderShare share) =>
    [
        .. share.Lines.GroupBy(Of)
            .OrderBy(kind => kind.Key.Sku, StringComparer.Ordinal)
            .ThenBy(kind => (kind.Key.Weight, kind.Key.Volume))
            .Select(kind => kind.First() with { Quantity = kind.Sum(line => line.Quantity) }),
    ];
}
