using System.Globalization;
using ExcelDataReader;
using Pickwalk.Formats.Input;

namespace Pickwalk.Formats.Tables;

/// <summary>The rows of a sheet. Cells that are merged downwards have their value in every row.</summary>
internal sealed class SheetRows(Workbook workbook, IExcelDataReader reader) : RowReader
{
    // From here on a spreadsheet loses digits.
    private const double Inexact = 1e15;

    private readonly Cell[] cells = new Cell[reader.FieldCount];
    private readonly int[] mergedUntil = new int[reader.FieldCount];
    private readonly ILookup<int, CellRange> mergesFromRow = (reader.MergeCells ?? []).ToLookup(range => range.FromRow);

    public override int Count => cells.Length;

    public override bool IsHidden => reader.RowHeight == 0;

    public override CellKind KindOf(int column) => column >= Count ? CellKind.Text : cells[column].Value switch
    {
        double or int => CellKind.Number,
        DateTime or TimeSpan => CellKind.Date,
        _ => CellKind.Text,
    };

    public override ReadOnlySpan<char> Code(int column)
    {
        if (column >= Count || cells[column] is not { Value: double value and >= 0 and < Inexact, Format: ['0', ..] format })
        {
            return this[column];
        }

        // 000000 and 00-00-00 mean in .NET what they mean in Excel. A format that rounds would change the code.
        int decimals = format.IndexOf('.', StringComparison.Ordinal) is >= 0 and var point ? format.Length - point - 1 : 0;
        return format.AsSpan().ContainsAnyExcept("0.-\\ ") || Math.Round(value, Math.Min(decimals, 15)) != value
            ? this[column]
            : value.ToString(format, CultureInfo.InvariantCulture);
    }

    protected override bool Advance() => workbook.Guarded(() =>
    {
        if (!reader.Read())
        {
            return false;
        }

        Number++;
        for (int column = 0; column < Count; column++)
        {
            if (mergedUntil[column] < Number)
            {
                object? value = reader.GetValue(column);
                cells[column] = new Cell(value, value is double ? reader.GetNumberFormatString(column) : null);
            }
        }

        foreach (var range in mergesFromRow[Number - 1].Where(range => range.FromColumn < Count))
        {
            mergedUntil[range.FromColumn] = range.ToRow + 1;
        }

        return true;
    });

    protected override ReadOnlySpan<char> Raw(int column) => cells[column].Text ??= cells[column].Value switch
    {
        null => "",
        double value => TextOf(value) + UnitIn(cells[column].Format),
        DateTime time => time.ToString(PatternOf(time), CultureInfo.InvariantCulture),
        var value => Convert.ToString(value, CultureInfo.InvariantCulture),
    };

    // A decimal keeps the 15 digits that a spreadsheet shows, and drops the noise that its sums leave behind them.
    private static string TextOf(double value) => Math.Abs(value) < Inexact
        ? ((decimal)value).ToString(CultureInfo.InvariantCulture)
        : value.ToString("0.#####E+0", CultureInfo.InvariantCulture);

    // A time alone is stored as one on the calendar's first day.
    private static string PatternOf(DateTime time) =>
        time.Year < 1900 ? "HH:mm:ss" : time.TimeOfDay == TimeSpan.Zero ? "yyyy-MM-dd" : "yyyy-MM-dd HH:mm:ss";

    // A format such as 0 "g" is all that says that 500 is grams.
    private static string UnitIn(string? format) =>
        format?.Split(';')[0].AsSpan().TrimStart("0#,.\\ ").ToString() is [_, ..] unit
        && (Units.Weight.FactorOf(unit) ?? Units.Volume.FactorOf(unit)) is not null
            ? " " + Spelling.Key(unit).ToLowerInvariant()
            : "";

    private record struct Cell(object? Value, string? Format)
    {
        public string? Text { get; set; }
    }
}
