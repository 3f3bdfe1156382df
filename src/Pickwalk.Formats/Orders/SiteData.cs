using Pickwalk.Formats.Input;
using Pickwalk.Formats.Tables;
using Pickwalk.Formats.Warehouses;
using Pickwalk.Model;

namespace Pickwalk.Formats.Orders;

/// <summary>What orders are read against: the warehouse with all its bins, and the products.</summary>
internal sealed class SiteData
{
    private readonly ReadContext reading;
    private readonly Dictionary<string, TimeSpan> slowBins = [];

    /// <param name="reading">Its options have the other files.</param>
    /// <param name="own">Reads the warehouse in the orders' own file, unless the options replace it.</param>
    public SiteData(ReadContext reading, Func<Warehouse?> own)
    {
        this.reading = reading;
        var options = reading.Options;
        Warehouse = options.Warehouse ?? (options.WarehouseFile is { } file ? Read(file, reading) : own());
        if (options.Locations is { } locations && Warehouse is not null)
        {
            Warehouse = new LocationTable(locations, reading, slowBins).AddTo(Warehouse);
        }

        Bins = new LocationMatcher(Warehouse);
        Products = options.Products is { } products ? new ProductTable(products, Bins, reading) : null;
    }

    public Warehouse? Warehouse { get; }

    public LocationMatcher Bins { get; }

    public ProductTable? Products { get; }

    /// <summary>The problem, once its orders are read.</summary>
    /// <param name="orders">The orders.</param>
    /// <param name="stock">What their own file says of stock. The product table replaces it, product by product.</param>
    public Problem ProblemOf(IEnumerable<Order> orders, IEnumerable<StockBin> stock)
    {
        Order[] all = [.. orders];
        RequireGroups();
        reading.Errors.ThrowIfAny();
        var (rules, products) = (reading.Timeline.Apply(reading.Rules), Products?.Found ?? []);
        var listed = products.Where(product => product.Stock is not []).Select(product => product.Sku).ToHashSet();
        var slowProducts = products.Where(product => product.Extra is not null).Select(product => (product.Sku, product.Extra!.Value));
        return new Problem(Warehouse!, reading.Carts, all, rules with
        {
            Stock =
                [.. rules.Stock.Concat(stock).Where(bin => !listed.Contains(bin.Sku)), .. products.SelectMany(product => product.Stock)],
            Timing = rules.Timing with
            {
                Products = Merge(rules.Timing.Products.Select(entry => (entry.Key, entry.Value)).Concat(slowProducts)),
                Locations = Merge(rules.Timing.Locations.Concat(slowBins).Select(entry => (SlowBin(entry.Key), entry.Value))),
            },
        });
    }

    private static Dictionary<string, TimeSpan> Merge(IEnumerable<(string Code, TimeSpan Time)> times) =>
        times.DistinctBy(entry => entry.Code).ToDictionary();

    private static Warehouse Read(InputFile file, ReadContext reading) =>
        (IsJson: !Workbook.Matches(file) && new TextFile(file).IsJson, reading.Options.Start, reading.Options.End) switch
        {
            (true, null, null) => WarehouseJson.Read(file),
            (false, { } start, _) => WarehouseTable.Read(file, start, reading),
            (true, _, _) =>
                throw new InputException(file.Name, null, "A warehouse in JSON has its own start and end. Leave out --start and --end."),
            _ => throw new InputException(
                file.Name, null, "This is no warehouse in JSON. For a table of walkways or distances, say where walks begin with --start."),
        };

    private string SlowBin(string code)
    {
        if (!Bins.Has(code))
        {
            reading.Warnings.Add("The extra times", $"{InputException.Quote(code)} is no location of the warehouse. Check its spelling.");
        }

        return Bins.Match(code, (_, _) => { });
    }

    private void RequireGroups()
    {
        var (all, grouped) = reading.Headers;
        foreach (string name in reading.Options.GroupBy.Except(grouped))
        {
            string remedy = all is [] ? "It needs a table of orders or products."
                : Spelling.Nearest(name, all) is { } meant ? $"Did you mean '{meant}'?"
                : $"Choose from {InputException.List(all.Distinct())}.";
            reading.Errors.Add("--group-by", $"There is no column {InputException.Quote(name)}. {remedy}");
        }
    }
}
