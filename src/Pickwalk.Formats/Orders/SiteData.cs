using Pickwalk.Formats.Input;
using Pickwalk.Formats.Json;
using Pickwalk.Formats.Tables;
using Pickwalk.Formats.Warehouses;
using Pickwalk.Model;

namespace Pickwalk.Formats.Orders;

/// <summary>
/// The warehouse and the products that the codes in orders are matched against. Once the orders are read, it combines
/// everything into a problem.
/// </summary>
internal sealed class SiteData
{
    private readonly ReadContext context;

    // From the table of locations, by a bin's code.
    private readonly Dictionary<string, TimeSpan> extraTimeOfBin = [];

    /// <param name="context">Its options name the files of the warehouse, the locations and the products.</param>
    /// <param name="readEmbeddedWarehouse">
    /// Reads the warehouse from the file that holds the orders. It is not called if the options give a warehouse.
    /// </param>
    public SiteData(ReadContext context, Func<Warehouse?> readEmbeddedWarehouse)
    {
        this.context = context;
        var options = context.Options;
        Warehouse = options.Warehouse;
        Warehouse ??= options.WarehouseFile is { } file
            ? InputException.CatchOutOfMemory(file.Name, () => ReadWarehouse(file))
            : readEmbeddedWarehouse();
        if (options.Locations is { } locations && Warehouse is { } warehouse)
        {
            var table = new LocationTable(locations, context, extraTimeOfBin);
            Warehouse = InputException.CatchOutOfMemory(locations.Name, () => table.AddTo(warehouse));
        }

        LocationMatcher = new LocationMatcher(Warehouse);
        if (options.Products is { } products)
        {
            Products = InputException.CatchOutOfMemory(
                products.Name, () => new ProductTable(products, LocationMatcher, context));
        }
    }

    public Warehouse? Warehouse { get; }

    /// <summary>Matches location codes to the warehouse.</summary>
    public LocationMatcher LocationMatcher { get; }

    public ProductTable? Products { get; }

    /// <summary>Builds the problem, once its orders are read.</summary>
    /// <param name="orders">The orders.</param>
    /// <param name="stock">The stock in the orders file. The product table overrides it for each SKU.</param>
    /// <exception cref="InputException">An error was found in any of the files.</exception>
    public Problem BuildProblem(IEnumerable<Order> orders, IEnumerable<StockBin> stock)
    {
        // Reading the orders can add errors and find products, so it must finish first.
        Order[] allOrders = [.. orders];
        ReportUnknownGroupColumns();
        context.Errors.ThrowIfAny();
        var rules = context.Timeline.Apply(context.Rules);
        var allStock = CombineStock(rules.Stock.Concat(stock));
        var extraTimes = new ExtraTimeMatcher(allOrders, allStock, context.Warnings);
        return new Problem(Warehouse!, context.Carts, allOrders, rules with
        {
            Stock = [.. allStock],
            Timing = rules.Timing with
            {
                Products = extraTimes.ForProducts(rules.Timing.Products, Products),
                Locations = extraTimes.ForBins(rules.Timing.Locations, extraTimeOfBin, LocationMatcher),
            },
        });
    }

    /// <summary>Builds the problem of a benchmark file, whose orders do not use a product table.</summary>
    public Problem BuildBenchmarkProblem(IEnumerable<Order> orders, IEnumerable<StockBin> stock)
    {
        if (context.Options.Products is { } file)
        {
            context.Warnings.Add(OptionUsage.Unused(
                "products",
                $"The product table {InputException.Quote(file.Name)}",
                "a benchmark file has its own products",
                file.Name));
        }

        return BuildProblem(orders, stock);
    }

    private Warehouse ReadWarehouse(InputFile file)
    {
        var options = context.Options;
        var position = FilePosition.InFile(file.Name);
        if (!Workbook.Matches(file) && new TextFile(file).IsJson)
        {
            return options is { Start: null, End: null }
                ? WarehouseReader.Read(file)
                : throw new InputException(position.Error(
                    InputCodes.OptionNotApplicable,
                    "A warehouse in JSON has its own start and end.",
                    $"Leave out {OptionMentions.Start} and {OptionMentions.End}."));
        }

        return options.Start is { } start
            ? WarehouseTable.Read(file, start, context)
            : throw new InputException(position.Error(
                InputCodes.IncompleteProblem,
                "This is not a warehouse in JSON.",
                $"For a table of walkways or distances, say where walks begin with {OptionMentions.Start}."));
    }

    private StockBin[] CombineStock(IEnumerable<StockBin> givenStock)
    {
        if (Products is null)
        {
            return [.. givenStock];
        }

        StockBin[] tableStock = [.. Products.Found.SelectMany(product => product.Stock)];
        var skusWithTableStock = tableStock.Select(bin => bin.Sku).ToHashSet();
        var otherStock = givenStock
            .Select(bin => new StockBin(Products.SkuInPlan(bin.Sku), bin.Location, bin.Quantity))
            .Where(bin => !skusWithTableStock.Contains(bin.Sku));
        StockBin[] stock = [.. otherStock, .. tableStock];

        // If the table lists both "rug" and "RUG", they are two products. The solver knows that only if the stock lists
        // both too, so a spelling that has no stock entry gets one with an unlimited quantity.
        var stockedSkus = stock.Select(bin => bin.Sku).ToHashSet();
        var stockedInAnyCase = stockedSkus.ToHashSet(StringComparer.OrdinalIgnoreCase);
        var unlimited = Products.Found
            .Where(product => !stockedSkus.Contains(product.Sku) && stockedInAnyCase.Contains(product.Sku))
            .Select(product => new StockBin(product.Sku, product.Location));
        return [.. stock, .. unlimited];
    }

    private void ReportUnknownGroupColumns()
    {
        var headers = context.AllHeaders;
        foreach (string name in context.Options.GroupBy.Except(context.FoundGroupColumns))
        {
            string remedy = "Grouping needs a table of orders or products.";
            if (headers.Count > 0)
            {
                remedy = Spelling.Nearest(name, headers) is { } suggestion
                    ? $"Did you mean '{suggestion}'?"
                    : $"Choose from {InputException.List(headers.Distinct())}.";
            }

            context.Errors.Add(FilePosition.InSetting("groupBy").Error(
                InputCodes.UnknownColumn,
                $"{OptionMentions.GroupBy}: There is no column {InputException.Quote(name)}.",
                remedy,
                name));
        }
    }
}
