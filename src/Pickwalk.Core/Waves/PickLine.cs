using Pickwalk.Model;

namespace Pickwalk.Waves;

/// <summary>Some units of an order line, and where they are picked.</summary>
/// <param name="OrderLine">The line.</param>
/// <param name="Location">The line's own, or a bin that was chosen for it; null until then.</param>
/// <param name="Quantity">More than 0.</param>
internal readonly record struct PickLine(OrderLine OrderLine, string? Location, decimal Quantity)
{
    public string Sku => OrderLine.Sku;

    /// <summary>Whether its bin may be chosen.</summary>
    public bool HasBinChoice => OrderLine.Location is null;
}
