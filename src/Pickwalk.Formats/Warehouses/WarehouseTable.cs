using Pickwalk.Formats.Input;
using Pickwalk.Formats.Orders;
using Pickwalk.Formats.Tables;
using Pickwalk.Model;

namespace Pickwalk.Formats.Warehouses;

/// <summary>A warehouse from a table: a graph if it has the columns from and to, and else a matrix.</summary>
internal static class WarehouseTable
{
    public static Warehouse Read(InputFile file, string start, ReadContext reading)
    {
        using var opened = new TableFile(file, TableKind.Walkways, reading);
        var (source, header) = opened.Find();
        string? end = reading.Options.End;
        return InputException.Validated<Warehouse>(file.Name, () => header?.Columns switch
        {
            null => throw Table.Empty(file.Name),
            var columns when columns.ContainsKey(Field.From) && columns.ContainsKey(Field.To) =>
                ReadGraph(new Table(file.Name, source, header, reading), start, end),
            _ => new MatrixTable(file.Name, source, reading).Read(start, end),
        });
    }

    private static GraphWarehouse ReadGraph(Table table, string start, string? end)
    {
        Func<int, string?> from = table.Codes(Field.From, isRequired: true), to = table.Codes(Field.To, isRequired: true);
        var lengths = NumberColumn.Of(table, Field.Length)!;
        var oneWay = table.Take(Field.OneWay);
        var isOneWay = oneWay?.Memoised<bool?>(
            row => HeaderNames.Means("yes", oneWay[row]) ? true : oneWay[row] is "" || HeaderNames.Means("no", oneWay[row]) ? false : null);
        Dictionary<string, string> nodes = new(StringComparer.OrdinalIgnoreCase);
        string Node(string name) => nodes.TryAdd(name, name) ? name : nodes[name];
        List<Walkway> edges = [];
        for (int row = 0; row < table.Count; row++)
        {
            if (isOneWay is not null && isOneWay(row) is null)
            {
                table.Error(row, Field.OneWay, "is neither yes nor no. Give yes or no.");
            }

            if ((from(row), to(row), lengths.Read(row, isRequired: true)) is ({ } one, { } other, { } length))
            {
                edges.Add(new Walkway(Node(one), Node(other), (double)length) { OneWay = isOneWay?.Invoke(row) == true });
            }
        }

        table.Reading.Errors.ThrowIfAny();
        var names = new CodeIndex(nodes.Values);
        return new GraphWarehouse(edges, names.Respell(start), names.Respell(end ?? start));
    }
}
