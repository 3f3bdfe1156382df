using Pickwalk.Model;

namespace Pickwalk.Formats;

/// <summary>Reads a table with a row for each order line, and reports all its bad cells at once.</summary>
internal sealed class OrderTable
{
    private const int MostErrorsShown = 20;

    private readonly InputFile file;
    private readonly OrderColumns columns;
    private readonly Cart cart;
    private readonly OrderedDictionary<string, List<OrderLine>> linesOfOrder = [];
    private readonly List<string> errors = [];
    private int errorCount;

    private OrderTable(InputFile file, OrderColumns columns, Cart cart) => (this.file, this.columns, this.cart) = (file, columns, cart);

    public static (List<Order> Orders, List<string> Warnings) Read(InputFile file, Cart cart)
    {
        OrderTable? table = null;
        foreach (var row in CsvTable.Rows(file))
        {
            table?.Add(row.Number, row.Cells);
            table ??= new OrderTable(file, new OrderColumns(file, row), cart);
        }

        return table?.Finish()
            ?? throw new InputException(file.Name, null, "The table has no header. Head its columns order, sku, location and quantity.");
    }

    private (List<Order>, List<string>) Finish()
    {
        if (errorCount > errors.Count)
        {
            errors.Add(InputException.Describe(file.Name, null, $"There are {errorCount - errors.Count} more errors."));
        }

        return errorCount > 0
            ? throw new InputException(string.Join('\n', errors))
            : ([.. linesOfOrder.Select(entry => new Order(entry.Key, entry.Value))],
                columns.Quantity < 0
                    ? [InputException.Describe(file.Name, null, "No column is headed 'quantity', so each row counts as one unit.")]
                    : []);
    }

    private void Add(int row, string[] cells)
    {
        // Extra cells mean that a comma inside a value has shifted the rest.
        if (cells.Skip(columns.Count).FirstOrDefault(cell => cell.Length > 0) is { } extra)
        {
            Report(
                row,
                -1,
                $"There are more cells than headers, such as {InputException.Quote(extra)}. Put quotes around a value that has a comma in it.");
            return;
        }

        Array.Resize(ref cells, columns.Count);
        int errorsBefore = errorCount;
        string id = Text(row, cells, columns.Order), sku = Text(row, cells, columns.Sku);
        decimal? quantity = columns.Quantity < 0
            ? 1
            : Text(row, cells, columns.Quantity) is ""
            ? null
            : Number(row, cells, columns.Quantity);

        // A measure that the cart does not limit cannot make the file unusable.
        decimal? weight = cart.Capacity.ContainsKey(Measures.Weight) ? Number(row, cells, columns.Weight) : null;
        decimal? volume = cart.Capacity.ContainsKey(Measures.Volume) ? Number(row, cells, columns.Volume) : null;
        if (errorCount > errorsBefore || quantity is not { } units)
        {
            return;
        }

        try
        {
            var line = new OrderLine(sku, cells[columns.Location], units) { Weight = weight, Volume = volume };
            if (!linesOfOrder.TryGetValue(id, out var lines))
            {
                linesOfOrder.Add(id, lines = []);
            }

            lines.Add(line);
        }
        catch (InvalidProblemException error)
        {
            Report(row, -1, error.Reason);
        }
    }

    private string Text(int row, string[] cells, int column)
    {
        if (string.IsNullOrEmpty(cells[column]))
        {
            Report(row, column, "The cell is empty. Fill it in, or delete the row.");
        }

        return cells[column] ?? "";
    }

    private decimal? Number(int row, string[] cells, int column)
    {
        if (column < 0 || string.IsNullOrEmpty(cells[column]))
        {
            return null;
        }

        decimal? value = Numbers.Parse(cells[column]);
        if (value is null or < 0)
        {
            Report(row, column, $"{InputException.Quote(cells[column])} is not a number of 0 or more. Write it like 3 or 0.75.");
        }

        return value;
    }

    private void Report(int row, int column, string message)
    {
        if (++errorCount <= MostErrorsShown)
        {
            errors.Add(
                InputException.Describe(
                    file.Name, column < 0 ? $"row {row}" : $"row {row}, column {InputException.Quote(columns.HeaderOf(column))}", message));
        }
    }
}
