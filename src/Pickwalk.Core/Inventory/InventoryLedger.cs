using Pickwalk.Waves;
using static System.FormattableString;
using static Pickwalk.Inventory.StockIndex;

namespace Pickwalk.Inventory;

/// <summary>
/// Keeps track of the stock that is left while orders take it. All of the solver's stock arithmetic happens here.
/// An instance belongs to one thread.
/// </summary>
internal sealed class InventoryLedger
{
    private readonly decimal[] balances;

    // For each account, the product whose lines without a location may draw on it.
    private readonly Product?[] productOfAccount;

    // For each product, the units in its usable bins, less those reserved for lines that have no bin yet.
    private readonly Dictionary<Product, decimal> unreserved = [];

    public InventoryLedger(StockIndex index)
    {
        Index = index;
        balances = [.. index.OpeningBalances];
        productOfAccount = new Product?[balances.Length];
        foreach (var product in index.Products)
        {
            unreserved[product] = 0;
            foreach (int account in product.UsableBins.Select(bin => bin.Account).Distinct())
            {
                productOfAccount[account] = product;
                unreserved[product] += balances[account];
            }
        }
    }

    public StockIndex Index { get; }

    public decimal UnitsIn(Bin bin) => balances[bin.Account];

    /// <summary>The units of a product that can still be picked at a location.</summary>
    public decimal UnitsAt(string sku, string location) =>
        Index.AccountOf(sku, location) is { } account ? balances[account] : Unlimited;

    /// <summary>The bins of a product that can be chosen and are not empty.</summary>
    public IEnumerable<Bin> FilledBinsOf(string sku) => Index.BinsOf(sku).Where(bin => balances[bin.Account] > 0);

    /// <summary>Takes units from a bin, at most as many as it has, and returns how many it took.</summary>
    public decimal TakeUpTo(Bin bin, decimal units)
    {
        decimal taken = Math.Min(units, balances[bin.Account]);
        Change(bin.Account, -taken);
        return taken;
    }

    public void Take(string sku, string location, decimal units) => Change(Index.AccountOf(sku, location), -units);

    /// <summary>Takes the units of lines that have their locations.</summary>
    public void Take(IEnumerable<PickLine> lines) => Change(lines, sign: -1);

    public void PutBack(IEnumerable<PickLine> lines) => Change(lines, sign: +1);

    /// <summary>What is missing for an order share, in words that follow the order's id. Null if nothing is.</summary>
    public string? Shortage(OrderShare share)
    {
        if (Index.IsEmpty)
        {
            return null;
        }

        string[] shortages = [.. share.Lines.GroupBy(line => Index.ProductOf(line.Sku)).SelectMany(Shortages)];
        return shortages is [] ? null : string.Join("; it also ", shortages);
    }

    /// <summary>
    /// Sets aside what a share without a <see cref="Shortage"/> needs. Lines without a location get their bins only
    /// later, so that they do not empty a bin which another order's line names.
    /// </summary>
    public void Reserve(OrderShare share)
    {
        foreach (var line in share.Lines)
        {
            if (line.HasBinChoice)
            {
                unreserved[Index.ProductOf(line.Sku)!] -= line.Quantity;
            }
            else
            {
                Take(line.Sku, line.Location!, line.Quantity);
            }
        }
    }

    /// <summary>
    /// Gives up the reservation of a line without a location, so that it can take its units from bins.
    /// </summary>
    public void Release(PickLine line) => unreserved[Index.ProductOf(line.Sku)!] += line.Quantity;

    private static string Describe(string sku, decimal needed, decimal available, string? bin)
    {
        string from = bin is null ? "" : $" from {bin}";
        decimal missing = needed - Math.Max(0, available);
        return Invariant($"needs {needed:0.######} of {sku}{from}, and the stock is {missing:0.######} short");
    }

    // The named bins are tested first. If they have enough, the product's bins are tested together.
    private List<string> Shortages(IGrouping<Product?, PickLine> lines)
    {
        if (lines.Key is not { } product)
        {
            return [];
        }

        string sku = lines.First().Sku;
        List<string> shortages = [];
        decimal fromUsableBins = lines.Where(line => line.HasBinChoice).Sum(line => line.Quantity);
        var named = lines.Where(line => !line.HasBinChoice).GroupBy(line => Index.AccountOf(sku, line.Location!));
        foreach (var sameAccount in named.Where(group => group.Key is not null))
        {
            int account = sameAccount.Key!.Value;
            decimal needed = sameAccount.Sum(line => line.Quantity);
            fromUsableBins += productOfAccount[account] is null ? 0 : needed;
            if (needed > balances[account])
            {
                string? bin = account == product.SharedAccount ? null : sameAccount.First().Location;
                shortages.Add(Describe(sku, needed, balances[account], bin));
            }
        }

        if (shortages is [] && fromUsableBins > Math.Max(0, unreserved[product]))
        {
            shortages.Add(Describe(sku, fromUsableBins, unreserved[product], bin: null));
        }

        return shortages;
    }

    private void Change(IEnumerable<PickLine> lines, int sign)
    {
        if (Index.IsEmpty)
        {
            return;
        }

        foreach (var line in lines)
        {
            Change(Index.AccountOf(line.Sku, line.Location!), sign * line.Quantity);
        }
    }

    private void Change(int? account, decimal units)
    {
        if (account is not { } limited)
        {
            return;
        }

        balances[limited] += units;
        if (productOfAccount[limited] is { } product)
        {
            unreserved[product] += units;
        }
    }
}
