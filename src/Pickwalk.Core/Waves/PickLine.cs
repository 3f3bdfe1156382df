using Pickwalk.Model;

namespace Pickwalk.Waves;

/// <summary>Units of one order line that are picked at one location.</summary>
/// <param name="OrderLine">The order line.</param>
/// <param name="Location">The order line's own location, or the bin chosen for it. Null until one is chosen.</param>
/// <param name="Quantity">The number of units, more than 0.</param>
internal readonly record struct PickLine(OrderLine OrderLine, string? Location, decimal Quantity)
{
    public string Sku => OrderLine.Sku;

    /// <summary>Whether the order line names no location, so that the solver chooses the bin.</summary>
    public bool HasBinChoice => OrderLine.Location is null;

    /// <summary>The same line, cut down to at most some units.</summary>
    public PickLine AtMost(decimal units) => this with { Quantity = Math.Min(units, Quantity) };
}
