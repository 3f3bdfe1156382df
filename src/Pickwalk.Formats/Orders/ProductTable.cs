using Pickwalk.Formats.Input;
using Pickwalk.Formats.Tables;
using Pickwalk.Model;
using static System.FormattableString;

namespace Pickwalk.Formats.Orders;

/// <summary>Products by SKU. Only those that are ordered are parsed, so a fault elsewhere in a large catalogue holds up nothing.</summary>
internal sealed class ProductTable
{
    private const decimal MostStock = 1e12m;

    private readonly Table table;
    private readonly ILookup<string, int> rowsOfSku;
    private readonly CodeIndex index;
    private readonly Func<int, string?> locations;
    private readonly Column? names;
    private readonly NumberColumn? weights, volumes, stock;
    private readonly Func<int, TimeSpan?>? extras;
    private readonly Grouping groups;
    private readonly Dictionary<string, Product> parsed = [];

    public ProductTable(InputFile file, LocationMatcher bins, ReadContext reading)
    {
        table = Table.Read(file, TableKind.Products, reading);
        var skus = table.Codes(Field.Sku, isRequired: false);
        rowsOfSku = Enumerable.Range(0, table.Count).ToLookup(row => skus(row) ?? "");
        foreach (int _ in rowsOfSku[""])
        {
            table.Skip("without a SKU");
        }

        index = new CodeIndex(rowsOfSku.Select(rows => rows.Key));
        locations = OrderTable.Locations(table, bins);
        names = table.Take(Field.Title);
        (weights, volumes) = (OrderTable.Measure(table, Field.Weight), OrderTable.Measure(table, Field.Volume));
        (stock, extras, groups) = (NumberColumn.Of(table, Field.Stock), ExtraTimes.Of(table), new Grouping(table, table.Take(Field.Sku)!));
    }

    public bool HasLocations => table.Has(Field.Location);

    /// <summary>The products that have been asked for.</summary>
    public IReadOnlyCollection<Product> Found => parsed.Values;

    /// <summary>The product that a SKU stands for. A doubt about it goes to <paramref name="warn"/>, as a fault and its detail.</summary>
    public Product Find(string sku, Action<string, string> warn)
    {
        var (matches, differInZeros) = index.Find(sku);
        if (matches is not [var match])
        {
            if (matches is not [])
            {
                warn($"could be more than one product of {table.File}", $": {InputException.List(matches, " or ")}. Write it exactly.");
            }

            return new Product(sku);
        }

        if (differInZeros)
        {
            warn("differs in its zeros from the only product that it can be", $", {InputException.Quote(match)}, which was taken.");
        }

        // The spelling that still has its zeros is kept.
        return parsed.TryGetValue(match, out var known) ? known : parsed[match] = Parse(match, sku.Length > match.Length ? sku : match);
    }

    private Product Parse(string sku, string spelling)
    {
        (string? Location, decimal? Units)[] rows = [.. rowsOfSku[sku].Select(row => (locations(row), UnitsIn(row)))];
        string[] bins = [.. rows.Select(row => row.Location).OfType<string>().Distinct()];

        // Beside rows with a bin, one without is a total, or stock that is not put away.
        var stocked = rows.Where(row => bins is [] ? row.Units is not null : row.Location is not null);
        return new Product(spelling)
        {
            Name = rowsOfSku[sku].Select(row => names?[row]).FirstOrDefault(name => name is [_, ..]),
            Location = bins is [var only] ? only : null,
            Weight = Agreed(sku, Field.Weight, row => weights?.Read(row, isRequired: false)),
            Volume = Agreed(sku, Field.Volume, row => volumes?.Read(row, isRequired: false)),
            Extra = Agreed(sku, Field.Seconds, row => extras?.Invoke(row)),
            Group = Agreed(sku, Field.Sku, groups.Of, "has another group in another row"),
            Stock = bins.Length > 1 || stocked.Any(row => row.Units is not null)
                ? [.. stocked.Select(row => new StockBin(spelling, row.Location, row.Units))]
                : [],
        };
    }

    // Systems show stock that is oversold as negative.
    private decimal? UnitsIn(int row) =>
        stock?.Read(row, isRequired: false, mayBeNegative: true) is { } units ? Math.Clamp(units, 0, MostStock) : null;

    private T? Agreed<T>(string sku, Field field, Func<int, T?> read, string fault = "contradicts another row")
    {
        (int Row, T? Value)[] given = [.. rowsOfSku[sku].Select(row => (row, read(row))).Where(cell => cell.Item2 is not null)];
        foreach (var (row, _) in given.Where(cell => !Equals(cell.Value, given[0].Value)))
        {
            table.Error(
                row, field, fault, Invariant($": row {table.NumberOf(given[0].Row)}, also for {InputException.Quote(sku)}. Keep one."));
        }

        return given.FirstOrDefault().Value;
    }
}
