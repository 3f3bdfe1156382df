using Pickwalk.Model;

namespace Pickwalk.Formats.Orders;

/// <summary>What a product table says about one SKU.</summary>
internal sealed record Product(string Sku)
{
    public string? Name { get; init; }

    /// <summary>The product's only bin; null if it has none, or several.</summary>
    public string? Location { get; init; }

    /// <summary>The weight of one unit, in kilograms.</summary>
    public decimal? Weight { get; init; }

    /// <summary>The volume of one unit, in litres.</summary>
    public decimal? Volume { get; init; }

    /// <summary>The product's values in the columns that the user groups by.</summary>
    public GroupValues? Group { get; init; }

    /// <summary>The extra time that each order line of the product takes to pick.</summary>
    public TimeSpan? ExtraTime { get; init; }

    /// <summary>The product's bins and their stock. Empty if it has at most one bin and no stock quantity.</summary>
    public StockBin[] Stock { get; init; } = [];

    /// <summary>Whether the table gives at least one bin for the product.</summary>
    public bool HasLocation => Location is not null || Stock.Any(bin => bin.Location is not null);
}
