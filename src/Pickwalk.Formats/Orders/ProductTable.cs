using Pickwalk.Formats.Input;
using Pickwalk.Formats.Tables;
using Pickwalk.Formats.Warehouses;
using Pickwalk.Model;

namespace Pickwalk.Formats.Orders;

/// <summary>
/// A table of products, with one or more rows for each SKU. A product's rows are parsed only when it is ordered, so an
/// error elsewhere in a large catalogue does not stop a plan.
/// </summary>
internal sealed class ProductTable
{
    // The maximum number of units that the model accepts in one bin.
    private const decimal MaxStock = 1e12m;

    private readonly Table table;
    private readonly ILookup<string, int> rowsOfSku;
    private readonly CodeIndex skus;
    private readonly Func<int, string?> locationOf;
    private readonly Column? names;
    private readonly NumberColumn? weights;
    private readonly NumberColumn? volumes;
    private readonly NumberColumn? stock;
    private readonly Func<int, TimeSpan?>? extraTimeOf;
    private readonly Grouping grouping;

    // By the SKU as this table spells it.
    private readonly Dictionary<string, Product> parsedProducts = [];

    public ProductTable(InputFile file, LocationMatcher locationMatcher, ReadContext context)
    {
        table = Table.Read(file, TableKind.Products, context);
        var skuOf = table.CodeReader(Field.Sku, isRequired: false);
        rowsOfSku = Enumerable.Range(0, table.Count).ToLookup(row => skuOf(row) ?? "");
        foreach (int _ in rowsOfSku[""])
        {
            table.CountSkipped("without a SKU");
        }

        skus = new CodeIndex(rowsOfSku.Select(rows => rows.Key));
        locationOf = SharedColumns.LocationReader(table, locationMatcher);
        names = table.Use(Field.ProductTitle);
        weights = SharedColumns.Measure(table, Field.Weight);
        volumes = SharedColumns.Measure(table, Field.Volume);
        stock = NumberColumn.Of(table, Field.Stock);
        extraTimeOf = ExtraTimes.ReaderFor(table);
        grouping = new Grouping(table, table.Use(Field.Sku)!);
    }

    public bool HasLocations => table.Has(Field.Location);

    /// <summary>The products that <see cref="Find"/> has looked up so far.</summary>
    public IReadOnlyCollection<Product> Found => parsedProducts.Values;

    /// <summary>Finds a product by SKU. Without exactly one match, it returns a product with no other data.</summary>
    /// <param name="sku">The SKU as the orders spell it.</param>
    /// <param name="warn">Is called if the match is uncertain.</param>
    public Product Find(string sku, Action<ValueFault> warn)
    {
        var (matches, differInZeros) = skus.Find(sku);
        if (matches.Length > 1)
        {
            warn(new ValueFault(
                InputCodes.AmbiguousCode,
                $"could be more than one product of {table.File}: {InputException.List(matches, " or ")}.",
                "Write the SKU exactly as the product table has it."));

            // The solver needs the stock of every product that the SKU could mean.
            Array.ForEach(matches, candidate => ProductOf(candidate, skuInPlan: candidate));
        }

        if (matches is not [var match])
        {
            return new Product(sku);
        }

        if (differInZeros)
        {
            warn(new ValueFault(
                InputCodes.ZerosDiffer,
                $"was taken as {InputException.Quote(match)}, the only product that differs from it just in zeros.",
                "Check that this is the product you mean."));
        }

        // The plan shows the spelling that still has its zeros.
        return ProductOf(match, skuInPlan: sku.Length > match.Length ? sku : match);
    }

    /// <summary>Whether the table has a SKU in exactly this spelling.</summary>
    public bool Lists(string sku) => rowsOfSku.Contains(sku);

    /// <summary>A SKU as the plan spells it. A SKU whose product was not looked up is returned unchanged.</summary>
    public string SkuInPlan(string sku) =>
        skus.Find(sku).Matches is [var match] && parsedProducts.TryGetValue(match, out var product) ? product.Sku : sku;

    private Product ProductOf(string sku, string skuInPlan)
    {
        if (!parsedProducts.TryGetValue(sku, out var product))
        {
            product = Parse(sku, skuInPlan);
            parsedProducts.Add(sku, product);
        }

        return product;
    }

    private Product Parse(string sku, string skuInPlan)
    {
        StockBin[] rows = [.. rowsOfSku[sku].Select(row => new StockBin(skuInPlan, locationOf(row), ReadStock(row)))];
        string[] bins = [.. rows.Select(row => row.Location).OfType<string>().Distinct()];
        var stockRows = StockOf(rows);
        bool needsStock = bins.Length > 1 || stockRows.Any(row => row.Quantity is not null);
        return new Product(skuInPlan)
        {
            Name = rowsOfSku[sku].Select(row => names?[row]).FirstOrDefault(name => name is [_, ..]),
            Location = bins is [var only] ? only : null,
            Weight = SingleValue(sku, Field.Weight, row => weights?.Read(row, isRequired: false)),
            Volume = SingleValue(sku, Field.Volume, row => volumes?.Read(row, isRequired: false)),
            ExtraTime = SingleValue(sku, Field.ExtraPickTime, row => extraTimeOf?.Invoke(row)),
            Group = SingleValue(sku, Field.Sku, grouping.ValuesOf, "has another group in another row"),
            Stock = needsStock ? stockRows : [],
        };
    }

    // A row with a quantity but no bin gives the product's whole stock.
    private StockBin[] StockOf(StockBin[] rows)
    {
        var binRows = Array.FindAll(rows, row => row.Location is not null);
        var totalRows = Array.FindAll(rows, row => row is { Location: null, Quantity: not null });
        if (binRows is [] || totalRows is [])
        {
            return [.. binRows, .. totalRows];
        }

        // If every bin has its own quantity, the total only repeats them or includes stock that is not put away.
        if (Array.TrueForAll(binRows, row => row.Quantity is not null))
        {
            Array.ForEach(totalRows, _ => table.CountSkipped("with stock but no bin"));
            return binRows;
        }

        // Otherwise the bins without a quantity together hold the total minus the quantities of the other bins.
        decimal remainingUnits = totalRows.Sum(row => row.Quantity ?? 0) - binRows.Sum(row => row.Quantity ?? 0);
        return [.. binRows, new StockBin(rows[0].Sku, location: null, Math.Clamp(remainingUnits, 0, MaxStock))];
    }

    // Some systems show oversold stock as a negative number. It is read as 0.
    private decimal? ReadStock(int row) =>
        stock?.Read(row, isRequired: false, mayBeNegative: true) is { } units ? Math.Clamp(units, 0, MaxStock) : null;

    // The first value in a product's rows, or null if they have none. A row with a different value is an error.
    private T? SingleValue<T>(string sku, Field field, Func<int, T?> read, string conflict = "contradicts another row")
    {
        (int Row, T? Value)[] cells =
            [.. rowsOfSku[sku].Select(row => (Row: row, Value: read(row))).Where(cell => cell.Value is not null)];
        foreach (var (row, _) in cells.Where(cell => !Equals(cell.Value, cells[0].Value)))
        {
            table.Error(row, field, new ValueFault(
                InputCodes.ConflictingRows,
                $"{conflict}: row {table.RowNumberOf(cells[0].Row)}, also for {InputException.Quote(sku)}.",
                "Keep one."));
        }

        return cells.FirstOrDefault().Value;
    }
}
