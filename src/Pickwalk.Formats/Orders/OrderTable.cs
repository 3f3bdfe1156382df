using System.Runtime.InteropServices;
using Pickwalk.Formats.Input;
using Pickwalk.Formats.Tables;
using Pickwalk.Model;

namespace Pickwalk.Formats.Orders;

/// <summary>Reads a table with a row for each order line.</summary>
internal sealed class OrderTable
{
    private readonly Table table;
    private readonly LocationMatcher bins;
    private readonly Func<int, string?> ids, locations;
    private readonly Func<int, Product?> products;
    private readonly Column? names;
    private readonly NumberColumn? quantities, weights, volumes;
    private readonly Grouping groups;
    private readonly OrderTimes terms;
    private readonly bool mayNameSites;

    private OrderTable(Table table, LocationMatcher bins, ProductTable? catalogue)
    {
        (this.table, this.bins) = (table, bins);
        ids = table.Codes(Field.Order, isRequired: true);
        products = Products(catalogue);
        locations = Locations(table, bins);
        quantities = NumberColumn.Of(table, Field.Quantity);
        names = table.Take(Field.Product);
        (weights, volumes) = (Measure(table, Field.Weight), Measure(table, Field.Volume));
        (groups, terms) = (new Grouping(table, table.Take(Field.Order)!), new OrderTimes(table));
        mayNameSites = table.Header.Export?.AroundLocation is not null;
    }

    /// <summary>The orders of the rows that are sound. The others are reported to <paramref name="reading"/>.</summary>
    public static List<Order> Read(InputFile file, LocationMatcher bins, ProductTable? catalogue, ReadContext reading)
    {
        var table = Table.Read(file, catalogue is null ? TableKind.Orders : TableKind.Orders.Needing(Field.Sku), reading);
        if (!table.Has(Field.Location) && catalogue?.HasLocations != true)
        {
            reading.Errors.Add(
                file.Name,
                $"No column says where products lie; the headers are {InputException.List(table.Header.Cells)}. "
                + "Name one with --columns location=HEADER, or give --products with a table of sku and location.");
        }

        if (!table.Has(Field.Quantity) && !reading.Options.Columns.ContainsKey(Field.Quantity.Name))
        {
            reading.Warnings.Add(file.Name, "No column is headed 'quantity', so each row counts as one unit. Name one with --columns.");
        }

        if (!table.Has(Field.Sku) && !table.Has(Field.Product) && !reading.Options.Columns.ContainsKey(Field.Sku.Name))
        {
            reading.Warnings.Add(file.Name, "No column is headed 'sku', so products go by their location. Name one with --columns.");
        }

        if (table.Header.Export is { } export)
        {
            ExportRules.FillDown(table, export);
        }

        return new OrderTable(table, bins, catalogue).Orders();
    }

    public static NumberColumn? Measure(Table table, Field field) => table.Reading.Needs(field) ? NumberColumn.Of(table, field) : null;

    /// <summary>Each row's location, as the warehouse spells it.</summary>
    public static Func<int, string?> Locations(Table table, LocationMatcher bins)
    {
        if (table.Take(Field.Location) is not { } column)
        {
            return _ => null;
        }

        var around = table.Header.Export?.AroundLocation;
        string Bare(string code) =>
            around is not null && !bins.Has(code) && around.Replace(code, "", 1) is [_, ..] rest && rest != code ? Bare(rest) : code;
        bins.Preview(column.Values.Select(value => value.Text));
        var codes = table.Codes(Field.Location, isRequired: false);
        var matched =
            column.Memoised(row => bins.Match(Bare(column[row]), (fault, detail) => table.Warn(row, Field.Location, fault, detail)));
        return row => codes(row) is null ? null : matched(row);
    }

    private Func<int, Product?> Products(ProductTable? catalogue)
    {
        if (table.Take(Field.Sku) is not { } column)
        {
            return _ => null;
        }

        var codes = table.Codes(Field.Sku, isRequired: !table.Has(Field.Product));
        var pattern = table.Header.Export?.Product;
        var found = column.Memoised(row =>
        {
            var (sku, name) = pattern?.Match(column[row]) is { Success: true, Groups: var parts }
                ? (parts["sku"].Value.Trim(), parts["name"].Value)
                : (column[row], "");
            var product = catalogue?.Find(sku, (fault, detail) => table.Warn(row, Field.Sku, fault, detail)) ?? new Product(sku);
            return name is "" ? product : product with { Name = name };
        });
        return row => codes(row) is null ? null : found(row);
    }

    private List<Order> Orders()
    {
        string?[] reasons = ExportRules.ReasonsToSkip(table, table.Header.Export);
        Dictionary<string, List<OrderLine>?> linesOfOrder = [];
        List<string> inTurn = [];
        for (int row = 0; row < table.Count; row++)
        {
            decimal? quantity = reasons[row] is not null ? 0 : quantities is null ? 1 : quantities.Read(row, isRequired: true);
            if (quantity == 0)
            {
                table.Skip(reasons[row] ?? "with a quantity of 0");
            }
            else if ((ids(row), LineOf(row, quantity)) is ({ } id, { } line))
            {
                ref var lines = ref CollectionsMarshal.GetValueRefOrAddDefault(linesOfOrder, id, out bool isKnown);
                (lines ??= []).Add(line);
                terms.Add(id, row);
                if (!isKnown)
                {
                    inTurn.Add(id);
                }
            }
        }

        return inTurn.ConvertAll(id => terms.OrderOf(id, linesOfOrder[id]!));
    }

    private OrderLine? LineOf(int row, decimal? quantity)
    {
        var product = products(row);
        string? name = names?[row] is [_, ..] own ? own : product?.Name;
        string? location = locations(row);
        if (location is null || (mayNameSites && product?.HasPlace == true && !bins.Has(location)))
        {
            location = product?.Location;
        }

        decimal? weight = weights?.Read(row, isRequired: false) ?? product?.Weight;
        decimal? volume = volumes?.Read(row, isRequired: false) ?? product?.Volume;
        if ((product?.Sku ?? name ?? (table.Has(Field.Sku) ? null : location)) is not { } sku)
        {
            if (table.Has(Field.Product) || !table.Has(Field.Sku))
            {
                table.Error(row, new[] { Field.Sku, Field.Product, Field.Location }.First(table.Has), "names no product. Fill it in.");
            }

            return null;
        }

        try
        {
            string? group = Grouping.Join(groups.Of(row), product?.Group);
            return quantity is { } units
                ? new OrderLine(sku, location, units) { Name = name, Weight = weight, Volume = volume, Group = group }
                : null;
        }
        catch (InvalidProblemException error)
        {
            var culprit = table.Header.Columns.Keys.FirstOrDefault(field => field.Name == error.ParamName) ?? Field.Sku;
            table.Error(row, culprit, "cannot be used. ", error.Reason);
            return null;
        }
    }
}
