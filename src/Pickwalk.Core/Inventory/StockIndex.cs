using System.Collections.Concurrent;
using Pickwalk.Layouts;
using Pickwalk.Model;

namespace Pickwalk.Inventory;

/// <summary>
/// Finds the stock that a pick counts against. Each limit on stock is an account with a number, whose balance a ledger
/// keeps. This is the solver's only definition of "the same product" and "the same bin". Threads can share it.
/// </summary>
/// <remarks>
/// A SKU means the stock's SKU with the same spelling, or else the first that differs only in letter case. Two codes
/// mean the same bin if they differ only in letter case and leading zeros, unless the warehouse has them at different
/// places.
/// </remarks>
internal sealed class StockIndex
{
    /// <summary>The balance of an account that never runs out. It is more than all orders can ask for.</summary>
    public const decimal Unlimited = 1e20m;

    private readonly Locator locator;
    private readonly Dictionary<string, Product> bySku = [];
    private readonly Dictionary<string, Product> bySkuInAnyCase = new(StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<(Product Product, BinKey Key), Bin> bins = [];
    private readonly ConcurrentDictionary<string, BinKey> keyOfCode = [];
    private readonly List<decimal> openingBalances = [];

    public StockIndex(Problem problem, Locator locator)
    {
        this.locator = locator;
        foreach (var rows in problem.OrderedStock.GroupBy(row => row.Sku))
        {
            var product = AddProduct(rows);
            bySku.Add(rows.Key, product);
            bySkuInAnyCase.TryAdd(rows.Key, product);
        }
    }

    public bool IsEmpty => bySku.Count == 0;

    public IReadOnlyList<decimal> OpeningBalances => openingBalances;

    public IEnumerable<Product> Products => bySku.Values;

    /// <summary>The stock's SKUs that differ only in letter case from an earlier one, and are kept apart.</summary>
    public IEnumerable<string> LookAlikeSkus => bySku.Keys.Where(sku => bySku[sku] != bySkuInAnyCase[sku]);

    /// <summary>Null if the stock does not list the product, which then never runs out.</summary>
    public Product? ProductOf(string sku) => bySku.GetValueOrDefault(sku) ?? bySkuInAnyCase.GetValueOrDefault(sku);

    /// <summary>The bins from which a line without a location may be picked.</summary>
    public IReadOnlyList<Bin> BinsOf(string sku) => ProductOf(sku)?.UsableBins ?? [];

    /// <summary>The account that a pick counts against. Null if nothing limits it.</summary>
    public int? AccountOf(string sku, string location)
    {
        if (ProductOf(sku) is not { } product)
        {
            return null;
        }

        // A row whose spelling the warehouse does not know still limits the bin that it is meant for.
        var key = KeyOf(location);
        var bin = bins.GetValueOrDefault((product, key))
            ?? bins.GetValueOrDefault((product, key with { Place = null }));
        return bin?.Account ?? product.SharedAccount;
    }

    private Product AddProduct(IEnumerable<StockBin> rows)
    {
        StockBin[] withoutLocation = [.. rows.Where(row => row.Location is null)];
        var product = new Product { SharedAccount = withoutLocation is [] ? null : OpenAccount(withoutLocation) };
        foreach (var sameBin in rows.Where(row => row.Location is not null).GroupBy(row => KeyOf(row.Location!)))
        {
            // A bin without a quantity has no limit of its own, but the limit for the whole product still holds.
            bool isUncounted = sameBin.Any(row => row.Quantity is null);
            int account = isUncounted && product.SharedAccount is { } shared ? shared : OpenAccount(sameBin);
            var bin = new Bin(sameBin.First().Location!, sameBin.Key.Place ?? 0, account);
            bins.Add((product, sameBin.Key), bin);
            (locator.Locate(bin.Code).Fault is null ? product.UsableBins : product.UnusableBins).Add(bin);
        }

        return product;
    }

    private int OpenAccount(IEnumerable<StockBin> rows)
    {
        openingBalances.Add(rows.Any(row => row.Quantity is null) ? Unlimited : rows.Sum(row => row.Quantity ?? 0));
        return openingBalances.Count - 1;
    }

    private BinKey KeyOf(string location) => keyOfCode.GetOrAdd(
        location,
        static (code, locator) =>
            new BinKey(BinSpelling.Normalise(code), locator.Layout.HasLocation(code) ? locator.PlaceOf(code) : null),
        locator);

    /// <summary>A bin that the stock lists for one product.</summary>
    /// <param name="Code">Its location code, as the stock spells it.</param>
    /// <param name="Place">Its point in the layout, if it is usable.</param>
    /// <param name="Account">The account that its picks count against.</param>
    public sealed record Bin(string Code, int Place, int Account);

    /// <summary>The stock rows of one product.</summary>
    public sealed class Product
    {
        /// <summary>The bins that the warehouse has and a picker can reach.</summary>
        public List<Bin> UsableBins { get; } = [];

        public List<Bin> UnusableBins { get; } = [];

        /// <summary>The account of the rows without a location. It limits all bins that have no quantity.</summary>
        public int? SharedAccount { get; init; }
    }

    /// <summary>Equal for all spellings of a bin. The place is null if the warehouse lacks the code.</summary>
    private readonly record struct BinKey(string NormalCode, int? Place);
}
