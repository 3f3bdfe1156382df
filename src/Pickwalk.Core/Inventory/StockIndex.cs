using Pickwalk.Layouts;
using Pickwalk.Model;

namespace Pickwalk.Inventory;

/// <summary>
/// Finds the stock that a pick counts against. It is the solver's only definition of "the same product" and "the same
/// bin". Each limit on stock is an account with a number, whose balance a ledger keeps.
/// </summary>
internal sealed class StockIndex
{
    /// <summary>The balance of an account that never runs out. It is more than all orders can ask for.</summary>
    public const decimal Unlimited = 1e20m;

    private readonly Dictionary<string, Product> products = [];
    private readonly List<decimal> openingBalances = [];

    public StockIndex(Problem problem, Locator locator)
    {
        foreach (var row in problem.OrderedStock)
        {
            products.TryAdd(row.Sku, new Product());
            var product = products[row.Sku];
            if (row.Location is null)
            {
                product.SharedAccount ??= OpenAccount();
                openingBalances[product.SharedAccount.Value] += row.Quantity ?? Unlimited;
                continue;
            }

            if (!product.Bins.TryGetValue(row.Location, out var bin))
            {
                var (place, fault) = locator.Locate(row.Location);
                bin = new Bin(row.Location, place, OpenAccount());
                product.Bins.Add(row.Location, bin);
                (fault is null ? product.UsableBins : product.UnusableBins).Add(bin);
            }

            openingBalances[bin.Account] += row.Quantity ?? Unlimited;
        }
    }

    public bool IsEmpty => products.Count == 0;

    public IReadOnlyList<decimal> OpeningBalances => openingBalances;

    public IEnumerable<Product> Products => products.Values;

    /// <summary>Null if the stock does not list the product, which then never runs out.</summary>
    public Product? ProductOf(string sku) => products.GetValueOrDefault(sku);

    /// <summary>The bins from which a line without a location may be picked.</summary>
    public IReadOnlyList<Bin> BinsOf(string sku) => ProductOf(sku)?.UsableBins ?? [];

    /// <summary>The listed bin of a product that a location code means, if any.</summary>
    public Bin? BinAt(string sku, string location) => ProductOf(sku)?.Bins.GetValueOrDefault(location);

    /// <summary>The account that a pick counts against. Null if nothing limits it.</summary>
    public int? AccountOf(string sku, string location) =>
        BinAt(sku, location)?.Account ?? ProductOf(sku)?.SharedAccount;

    private int OpenAccount()
    {
        openingBalances.Add(0);
        return openingBalances.Count - 1;
    }

    /// <summary>A bin that the stock lists for one product.</summary>
    /// <param name="Code">Its location code, as the stock spells it.</param>
    /// <param name="Place">Its point in the layout, if it is usable.</param>
    /// <param name="Account">The account that its picks count against.</param>
    public sealed record Bin(string Code, int Place, int Account);

    /// <summary>The stock rows of one product.</summary>
    public sealed class Product
    {
        public Dictionary<string, Bin> Bins { get; } = [];

        /// <summary>The bins that the warehouse has and a picker can reach.</summary>
        public List<Bin> UsableBins { get; } = [];

        public List<Bin> UnusableBins { get; } = [];

        /// <summary>The account of the rows without a location, if there are any.</summary>
        public int? SharedAccount { get; set; }
    }
}
