using Pickwalk.Formats.Input;
using Pickwalk.Formats.Tables;
using Pickwalk.Formats.Warehouses;
using Pickwalk.Model;

namespace Pickwalk.Formats.Orders;

/// <summary>Reads orders from a table that has one row for each order line.</summary>
internal sealed class OrderTable
{
    private static readonly ValueFault NoProduct =
        new(DiagnosticCodes.MissingValue, "names no product.", "Fill it in.");

    private readonly Table table;
    private readonly LocationMatcher locationMatcher;
    private readonly Func<int, string?> orderIdOf;
    private readonly Func<int, Product?> productOf;
    private readonly Func<int, string?> locationOf;
    private readonly NumberColumn? quantities;
    private readonly Column? productNames;
    private readonly NumberColumn? weights;
    private readonly NumberColumn? volumes;
    private readonly Grouping grouping;
    private readonly GroupNames groupNames = new();
    private readonly OrderTimes times;

    // Some systems write the name of a whole site in the location column if a line has no bin.
    private readonly bool locationMayBeSite;

    // The report for the user lists the columns in the sequence in which they are used here.
    private OrderTable(Table table, LocationMatcher locationMatcher, ProductTable? products)
    {
        this.table = table;
        this.locationMatcher = locationMatcher;
        orderIdOf = table.CodeReader(Field.Order, isRequired: true);
        productOf = ProductReader(products);
        locationOf = SharedColumns.LocationReader(table, locationMatcher);
        quantities = NumberColumn.Of(table, Field.Quantity);
        productNames = table.Use(Field.ProductName);
        weights = SharedColumns.Measure(table, Field.Weight);
        volumes = SharedColumns.Measure(table, Field.Volume);
        grouping = new Grouping(table, table.Use(Field.Order)!);
        times = new OrderTimes(table);
        locationMayBeSite = table.Header.Export?.LocationAffixPattern is not null;
    }

    /// <summary>The orders of the valid rows. Errors in other rows are added to <paramref name="context"/>.</summary>
    public static Order[] Read(
        InputFile file, LocationMatcher locationMatcher, ProductTable? products, ReadContext context)
    {
        var kind = products is null ? TableKind.Orders : TableKind.Orders.Requiring(Field.Sku);
        var table = Table.Read(file, kind, context);
        ReportMissingColumns(table, products);
        if (table.Header.Export is { } format)
        {
            ExportRules.FillDown(table, format);
        }

        return new OrderTable(table, locationMatcher, products).ReadOrders();
    }

    private static void ReportMissingColumns(Table table, ProductTable? products)
    {
        var context = table.Context;
        if (!table.Has(Field.Location) && products?.HasLocations != true)
        {
            context.Errors.Add(table.PositionOfColumn(Field.Location.Name).Error(
                InputCodes.ColumnMissing,
                $"No column says where products lie; the headers are {InputException.List(table.Header.Cells)}.",
                $"Name one with {OptionMentions.ColumnsExample([Field.Location.Name], "HEADER")}, "
                + $"or give {OptionMentions.Products} with a table of sku and location."));
        }

        // A user who has chosen to have no column for a field needs no warning about it.
        void WarnIfMissing(Field field, string consequence)
        {
            if (!table.Has(field) && !context.Options.Columns.ContainsKey(field.Name))
            {
                context.Warnings.Add(table.PositionOfColumn(field.Name).Warning(
                    InputCodes.ColumnMissing,
                    $"No column is headed '{field.Name}', so {consequence}.",
                    $"Name one with {OptionMentions.Columns}."));
            }
        }

        WarnIfMissing(Field.Quantity, "each row counts as one unit");
        if (!table.Has(Field.ProductName))
        {
            WarnIfMissing(Field.Sku, "products are identified by their location");
        }
    }

    // A function that gives a row's product, or null if the row has no SKU.
    private Func<int, Product?> ProductReader(ProductTable? products)
    {
        if (table.Use(Field.Sku) is not { } column)
        {
            return _ => null;
        }

        var skuOf = table.CodeReader(Field.Sku, isRequired: !table.Has(Field.ProductName));
        var skuAndNamePattern = table.Header.Export?.ProductPattern;
        var matchOf = column.CachedByValue(row =>
        {
            string sku = column[row];
            string name = "";
            if (skuAndNamePattern?.Match(sku) is { Success: true, Groups: var parts })
            {
                sku = parts["sku"].Value.Trim();
                name = parts["name"].Value;
            }

            var product = products?.Find(sku, warning => table.Warn(row, Field.Sku, warning)) ?? new Product(sku);
            return name is "" ? product : product with { Name = name };
        });
        return row => skuOf(row) is null ? null : matchOf(row);
    }

    // The orders are returned in the sequence of their first rows.
    private Order[] ReadOrders()
    {
        string?[]? skipReasons = table.Header.Export is { } format ? ExportRules.ReasonsToSkip(table, format) : null;
        var (maxLines, maxOrders) = CountLinesAndOrders(skipReasons);
        var builder = new OrderBuilder(maxLines, maxOrders);
        for (int row = 0; row < table.Count; row++)
        {
            if (skipReasons?[row] is { } reason)
            {
                table.CountSkipped(reason);
                continue;
            }

            decimal? quantity = quantities is null ? 1 : quantities.Read(row, isRequired: true);
            if (quantity == 0)
            {
                table.CountSkipped("with a quantity of 0");
                continue;
            }

            // All cells are read even if one has an error, so that one run reports every error.
            string? id = orderIdOf(row);
            var line = ReadLine(row, quantity);
            if (id is not null && line is not null)
            {
                int orderNumber = builder.Add(id, line);
                times.AddRow(orderNumber, row);
            }
        }

        return builder.Build(times.CreateOrder);
    }

    // Counts the rows that will not be skipped, and their distinct order ids.
    private (int Lines, int Orders) CountLinesAndOrders(string?[]? skipReasons)
    {
        var ids = table.Use(Field.Order)!;
        var isIdUsed = new bool[ids.Values.Count];
        int lineCount = 0;
        for (int row = 0; row < table.Count; row++)
        {
            if (skipReasons?[row] is null && quantities?.IsZero(row) != true)
            {
                lineCount++;
                isIdUsed[ids.ValueIndexOf(row)] = true;
            }
        }

        return (lineCount, isIdUsed.Count(isUsed => isUsed));
    }

    // Returns null if the row has an error, which is then reported.
    private OrderLine? ReadLine(int row, decimal? quantity)
    {
        var product = productOf(row);
        string? name = productNames?[row] is [_, ..] nameInRow ? nameInRow : product?.Name;
        string? location = locationOf(row);
        if (location is null || (locationMayBeSite && product?.HasLocation == true && !locationMatcher.Has(location)))
        {
            location = product?.Location;
        }

        decimal? weight = weights?.Read(row, isRequired: false) ?? product?.Weight;
        decimal? volume = volumes?.Read(row, isRequired: false) ?? product?.Volume;
        string? sku = product?.Sku ?? name ?? (table.Has(Field.Sku) ? null : location);
        if (sku is null)
        {
            // If the SKU is the only way to name a product, its empty cell has been reported already.
            if (table.Has(Field.ProductName) || !table.Has(Field.Sku))
            {
                Field[] productFields = [Field.Sku, Field.ProductName, Field.Location];
                table.Error(row, productFields.First(table.Has), NoProduct);
            }

            return null;
        }

        if (quantity is not { } units)
        {
            return null;
        }

        try
        {
            string? group = groupNames.NameOf(grouping.ValuesOf(row), product?.Group);
            return new OrderLine(sku, location, units) { Name = name, Weight = weight, Volume = volume, Group = group };
        }
        catch (InvalidProblemException error)
        {
            ReportRejectedValue(row, error.Diagnostic);
            return null;
        }
    }

    // A value that has no column here came from the product table, so the error points at the SKU.
    private void ReportRejectedValue(int row, Diagnostic error)
    {
        var field = table.Header.Columns.Keys.FirstOrDefault(mapped => mapped.Name == error.Field) ?? Field.Sku;
        table.Error(row, field, new ValueFault(error.Code, $"cannot be used. {error.Message}", error.Remedy));
    }
}
