using Pickwalk.Model;

namespace Pickwalk.Checking.Records;

/// <summary>The stock rows by product and bin, with the units that the plan leaves in each.</summary>
internal sealed class StockBalance
{
    private readonly Dictionary<string, ProductStock> bySku = [];
    private readonly Dictionary<string, ProductStock> bySkuInAnyCase = new(StringComparer.OrdinalIgnoreCase);
    private readonly LocationTable locations;

    public StockBalance(Problem problem, LocationTable locations)
    {
        this.locations = locations;
        foreach (var row in problem.Rules.Stock)
        {
            if (!bySku.TryGetValue(row.Sku, out var product))
            {
                product = new ProductStock();
                bySku.Add(row.Sku, product);
                bySkuInAnyCase.TryAdd(row.Sku, product);
            }

            product.Rows.Add(row);
        }
    }

    /// <summary>Whether the stock has any row for a product.</summary>
    public bool Lists(string sku) => bySkuInAnyCase.ContainsKey(sku);

    /// <summary>The stock that a pick is taken from; null if the product never runs out at that location.</summary>
    public Limit? LimitAt(string sku, LocationRecord location)
    {
        if (Find(sku) is not { } product)
        {
            return null;
        }

        var limit = RowAt(product, location) is { IsUnlimited: false } binLimit ? binLimit : product.Shared;
        return limit is { IsUnlimited: false } ? limit : null;
    }

    /// <summary>
    /// Whether the product has a row for a bin, so that a line without a location may be picked there.
    /// </summary>
    public bool HasBin(string sku, LocationRecord location) =>
        Find(sku) is { } product && RowAt(product, location) is not null;

    /// <summary>The bins that the warehouse knows and for which the product has a row.</summary>
    public List<LocationRecord> BinsOf(string sku) => Find(sku)?.KnownBins ?? [];

    private static Limit? RowAt(ProductStock product, LocationRecord location)
    {
        if (!product.BinsByKey.TryGetValue(location.Key, out var spellings))
        {
            return null;
        }

        // A row whose spelling of the code is unknown to the warehouse counts only if no row matches the bin's point.
        return spellings.Find(bin => bin.Location!.Place == location.Place)
            ?? spellings.Find(bin => bin.Location!.Place is null);
    }

    // A stock table can be far longer than the orders, so a product's bins are looked up only when it is picked.
    private ProductStock? Find(string sku)
    {
        if (!bySku.TryGetValue(sku, out var product) && !bySkuInAnyCase.TryGetValue(sku, out product))
        {
            return null;
        }

        foreach (var row in product.Rows)
        {
            var limit = row.Location is null ? product.Shared ??= new Limit(row.Sku, null) : BinFor(product, row);
            limit.Left += row.Quantity ?? 0;
            limit.IsUnlimited |= row.Quantity is null;
        }

        product.Rows.Clear();
        return product;
    }

    // Codes that differ only in letter case or leading zeros are one bin, unless they are at different points.
    private Limit BinFor(ProductStock product, StockBin row)
    {
        var location = locations[row.Location!];
        product.BinsByKey.TryAdd(location.Key, []);
        var spellings = product.BinsByKey[location.Key];
        if (spellings.Find(other => other.Location!.Place == location.Place) is { } existing)
        {
            return existing;
        }

        var bin = new Limit(row.Sku, location);
        spellings.Add(bin);
        if (location.Place is not null)
        {
            product.KnownBins.Add(location);
        }

        return bin;
    }

    /// <summary>
    /// The units of a product in one bin. Without a location, the units shared by its bins that have no quantity.
    /// </summary>
    public sealed class Limit(string sku, LocationRecord? location)
    {
        public string Sku => sku;

        public LocationRecord? Location => location;

        /// <summary>Whether one of its rows has no quantity.</summary>
        public bool IsUnlimited { get; set; }

        /// <summary>The units that are left. It is negative if the plan takes too many.</summary>
        public decimal Left { get; set; }
    }

    private sealed class ProductStock
    {
        /// <summary>The rows that have not yet been sorted into bins.</summary>
        public List<StockBin> Rows { get; } = [];

        /// <summary>The bins by <see cref="LocationRecord.Key"/>.</summary>
        public Dictionary<string, List<Limit>> BinsByKey => field ??= [];

        public List<LocationRecord> KnownBins => field ??= [];

        public Limit? Shared { get; set; }
    }
}
