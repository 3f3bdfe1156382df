using Pickwalk.Model;

namespace Pickwalk.Formats;

/// <summary>A table that describes a warehouse. It stops at its first bad cell, and names it.</summary>
internal sealed class SmallTable
{
    private readonly InputFile file;

    public SmallTable(InputFile file)
    {
        this.file = file;
        var all = CsvTable.Rows(file).ToArray();
        Header = all.Length > 1
            ? all[0].Cells
            : throw new InputException(file.Name, null, "The table has no rows under a header. Add them.");
        Rows = [.. all.Skip(1).Select(row => new Row(this, row.Number, row.Cells))];
        if (Rows.FirstOrDefault(row => row.Cells.Skip(Header.Length).Any(cell => cell.Length > 0)) is { } ragged)
        {
            throw ragged.Error("There are more cells than headers. Put quotes around a value that has a comma in it.");
        }
    }

    public string[] Header { get; }

    public IReadOnlyList<Row> Rows { get; }

    /// <summary>The column with a header, or -1.</summary>
    public int Find(string name) => Array.FindIndex(Header, header => OrderColumns.Key(header) == OrderColumns.Key(name));

    public int Column(string name) => Find(name) is var column and >= 0
        ? column
        : throw new InputException(
            file.Name, null, $"No column is headed '{name}'; the headers are {string.Join(", ", Header.Take(30))}. Add it.");

    /// <summary>Builds a part of the model, and names the file in its objection.</summary>
    public T Validated<T>(Func<T> build)
    {
        try
        {
            return build();
        }
        catch (InvalidProblemException error)
        {
            throw new InputException(file.Name, null, error.Reason);
        }
    }

    public sealed record Row(SmallTable Table, int Number, string[] Cells)
    {
        public string Text(int column) => Cells.ElementAtOrDefault(column) is [_, ..] text ? text : throw Mismatch(column, "a value");

        public double Coordinate(int column) => (double)(Numbers.Parse(Text(column)) ?? throw Mismatch(column, "a number, like 3 or 0.75"));

        public double Length(int column) =>
            Coordinate(column) is >= 0 and var length ? length : throw Mismatch(column, "a length of 0 or more");

        public int Count(int column) =>
            Coordinate(column) is >= 1 and <= int.MaxValue and var count && double.IsInteger(count)
                ? (int)count
                : throw Mismatch(column, "a whole number from 1");

        /// <summary>False if the cell is empty, or there is no such column.</summary>
        public bool IsYes(int column) => Cells.ElementAtOrDefault(column)?.ToUpperInvariant() switch
        {
            null or "" or "NO" or "FALSE" or "0" => false,
            "YES" or "TRUE" or "1" or "X" => true,
            _ => throw Mismatch(column, "yes or no"),
        };

        public InputException Error(string message) => new(Table.file.Name, $"row {Number}", message);

        private InputException Mismatch(int column, string wanted) => new(
            Table.file.Name,
            $"row {Number}, column {InputException.Quote(Table.Header[column])}",
            $"The cell is {(Cells.ElementAtOrDefault(column) is [_, ..] text ? InputException.Quote(text) : "empty")}. Give {wanted}.");
    }
}
