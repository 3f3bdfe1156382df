using System.Text.RegularExpressions;
using Pickwalk.Formats.Input;
using static System.FormattableString;

namespace Pickwalk.Formats.Tables;

/// <summary>A table's records, in the columns that are needed. Rows count from 0 here, and as a spreadsheet does in messages.</summary>
internal sealed partial class Table
{
    private const int MostTrailingRows = 20;

    private readonly ReadContext reading;
    private readonly List<int> numbers = [];
    private readonly Dictionary<int, Column> columns = [];
    private readonly OrderedDictionary<string, int> skipped = [];
    private readonly OrderedDictionary<string, string> taken = [];

    public Table(string file, TableSource source, Header header, ReadContext reading)
    {
        (File, Source, Header, this.reading) = (file, source, header, reading);
        if (header.Faults.ToArray() is [_, ..] faults)
        {
            throw new InputException(string.Join('\n', faults.Select(fault => InputException.Describe(file, Place(header.Number), fault))));
        }

        var ruled = header.Export?.SkipRules.Select(rule => Array.IndexOf(header.Keys, rule.Column)).Where(column => column >= 0) ?? [];
        columns = header.Columns.Values.Union(ruled).Union(header.Groups.Values).ToDictionary(column => column, _ => new Column());
        reading.Headers.All.AddRange(header.Cells.Where(cell => cell is not ""));
        reading.Headers.Grouped.UnionWith(header.Groups.Keys);
        using (var rows = source.Open(header.Export?.NeverQuotes == true))
        {
            Load(rows);
        }

        reading.Tables.Add(new TableReport(file, header.FormatOf(source), taken, skipped));
    }

    public string File { get; }

    public TableSource Source { get; }

    public Header Header { get; }

    public int Count => numbers.Count;

    public ReadContext Reading => reading;

    /// <summary>The columns of numbers, whether they are used or not.</summary>
    public IEnumerable<Column> NumberColumns =>
        Header.Columns.Where(entry => entry.Key.Units is not null).Select(entry => columns[entry.Value]);

    public static Table Read(InputFile file, TableKind kind, ReadContext reading)
    {
        using var opened = new TableFile(file, kind, reading);
        var (source, header) = opened.Find();
        return new Table(file.Name, source, header ?? throw Empty(file.Name), reading);
    }

    public static InputException Empty(string file) => new(file, null, "The file is empty. Export or save it again.");

    public bool Has(Field field) => Header.Columns.ContainsKey(field);

    public string HeaderOf(Field field) => Header.NameOf(Header.Columns[field]);

    /// <summary>A field's column, which the report then lists; null if it has none.</summary>
    public Column? Take(Field field, string remark = "")
    {
        if (!Header.Columns.TryGetValue(field, out int column))
        {
            return null;
        }

        taken[field.Name] = Header.NameOf(column) + remark;
        return columns[column];
    }

    /// <summary>Whether a field has a column that is needed. One that lacks an option for that is reported as unused.</summary>
    public bool Uses(Field field, string option) =>
        Take(field, reading.Needs(field) ? "" : $", unused without {option}") is not null && reading.Needs(field);

    /// <summary>The columns that are grouped by, which the report then lists.</summary>
    public Column[] TakeGroups()
    {
        if (Header.Groups.Count > 0)
        {
            taken["group"] = string.Join(", ", Header.Groups.Values.Select(Header.NameOf));
        }

        return [.. Header.Groups.Values.Select(column => columns[column])];
    }

    public Column? ColumnOf(Export.SkipRule rule) => columns.GetValueOrDefault(Array.IndexOf(Header.Keys, rule.Column));

    /// <summary>Reads a field's codes. One that cannot be used is reported and comes back null, as does an empty one.</summary>
    public Func<int, string?> Codes(Field field, bool isRequired)
    {
        if (Take(field) is not { } column)
        {
            return _ => null;
        }

        var faultOf = column.Memoised(row => FaultOf(row, field, column));
        return row =>
        {
            if ((faultOf(row) ?? (isRequired && column[row] is "" ? "is empty. Fill it in, or delete the row." : null)) is not { } fault)
            {
                return column[row] is "" ? null : column[row];
            }

            Error(row, field, fault);
            return null;
        };
    }

    /// <summary>Reports a cell. <paramref name="fault"/> follows its value in a sentence; cells are grouped by it.</summary>
    public void Error(int row, Field field, string fault) => Report(reading.Errors, row, field, fault, "");

    public void Error(int row, Field field, string fault, string detail) => Report(reading.Errors, row, field, fault, detail);

    public void Warn(int row, Field field, string fault, string detail = "") => Report(reading.Warnings, row, field, fault, detail);

    public void Skip(string reason) => skipped[reason] = skipped.GetValueOrDefault(reason) + 1;

    public int NumberOf(int row) => numbers[row];

    [GeneratedRegex(@"^\d([.,]\d+)?E\+\d+$", RegexOptions.IgnoreCase)]
    private static partial Regex Scientific();

    private string Place(int number) => Invariant($"{(Source.Sheet is null ? "" : Source.Description + ", ")}row {number}");

    private void Report(DiagnosticList findings, int row, Field field, string fault, string detail)
    {
        string value = columns[Header.Columns[field]][row];
        findings.Add(File, field.Name + fault, numbers[row], () => InputException.Describe(
            File,
            $"{Place(numbers[row])}, column {InputException.Quote(HeaderOf(field))}",
            $"{(value is "" ? "The cell" : InputException.Quote(value))} {fault}{detail}"));
    }

    private string? FaultOf(int row, Field field, Column column)
    {
        var (text, kind) = column.Values[column.ValueOf(row)];
        if (kind == CellKind.Date && field != Field.Location)
        {
            Warn(row, field, "is a date, which a spreadsheet may have made of a code. Format the column as text, and export it again.");
        }

        return text.Contains('\n', StringComparison.Ordinal) ? "has a line break in it. Remove the break, or a stray quote (\") before it."
            : text.Contains('+', StringComparison.Ordinal) && Scientific().IsMatch(text)
                ? "is a long code that a spreadsheet has rounded. Export the file again, and import this column as text."
            : null;
    }

    private void Load(RowReader rows)
    {
        var furniture = new NonDataRows(Header);
        var codes = Header.Columns.Where(entry => entry.Key.IsCode).Select(entry => entry.Value).ToHashSet();
        (int Index, Column Cells, bool IsCode)[] wanted = [.. columns.Select(entry => (entry.Key, entry.Value, codes.Contains(entry.Key)))];
        List<string> trailing = [];
        int hidden = 0;
        for (int previous = 0; Next(rows); previous = rows.Number)
        {
            if (rows.Number < Header.Number)
            {
                furniture.AddTitle(rows);
                Skip(NonDataRows.Titles);
            }
            else if (rows.Number > Header.Number || Header.IsData)
            {
                var (reason, onlyAtEnd) = furniture.Classify(rows, followsGap: rows.Number > previous + 1);
                if (reason is not null && !onlyAtEnd)
                {
                    Skip(reason);
                }
                else if (IsWhole(rows))
                {
                    Add(rows, wanted);
                    hidden += rows.IsHidden ? 1 : 0;
                    trailing = reason is not null ? [.. trailing.TakeLast(MostTrailingRows), reason] : trailing is [] ? trailing : [];
                }
            }
        }

        trailing.ForEach(Skip);
        numbers.RemoveRange(Count - trailing.Count, trailing.Count);
        if (hidden > 0)
        {
            reading.Warnings.Add(File, Invariant($"Hidden rows were read too: {hidden:N0}. Delete them if they are not to count."));
        }
    }

    // What was found above a row that cannot be parsed is still worth reporting.
    private bool Next(RowReader rows)
    {
        try
        {
            return rows.Next();
        }
        catch (InputException error)
        {
            reading.Errors.Add(error);
            return false;
        }
    }

    private bool IsWhole(RowReader rows)
    {
        string? fault = rows.Fault(Header.Cells.Length);
        for (int column = 0; column < rows.Count; column++)
        {
            fault ??= rows[column].Length > Limits.CellCharacters
                ? Invariant(
                    $"A cell is longer than {Limits.CellCharacters:N0} characters. Shorten it, or close a quote (\") that it opens.")
                : null;
        }

        if (fault is not null)
        {
            reading.Errors.Add(File, fault.Split(',')[0], rows.Number, () => InputException.Describe(File, Place(rows.Number), fault));
        }

        return fault is null;
    }

    private void Add(RowReader rows, (int Index, Column Cells, bool IsCode)[] wanted)
    {
        numbers.Add(rows.Number);
        foreach (var (index, cells, isCode) in wanted)
        {
            cells.Add(isCode ? rows.Code(index) : rows[index], rows.KindOf(index));
        }
    }
}
