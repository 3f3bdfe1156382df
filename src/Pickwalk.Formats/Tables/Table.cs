using System.Text.RegularExpressions;
using Pickwalk.Formats.Input;
using Pickwalk.Model;

namespace Pickwalk.Formats.Tables;

/// <summary>
/// The data rows of a table, with only the columns that are needed. A "row" here is an index into those rows, from 0.
/// A "row number" is what a spreadsheet shows, and is used in messages. A code is an identifier, such as a SKU.
/// The table's report tells the user which columns were used and how many rows were skipped.
/// </summary>
internal sealed partial class Table
{
    // The maximum number of rows with totals or notes below the data.
    private const int MaxFooterRows = 21;

    private static readonly RowFault CellTooLong = new(
        DiagnosticCodes.TooLarge,
        $"A cell is longer than {Limits.CellCharacters:N0} characters.",
        "Shorten it, or close a quote (\") that it opens.");

    private static readonly ValueFault LineBreakInCode = new(
        InputCodes.LineBreakInCode,
        "has a line break in it.",
        "Remove the line break, or an unclosed quote (\") before it.");

    private static readonly ValueFault RoundedCode = new(
        InputCodes.CodeChangedBySpreadsheet,
        "is a long code that a spreadsheet has rounded.",
        "Export the file again, and import this column as text.");

    private static readonly ValueFault DateAsCode = new(
        InputCodes.CodeChangedBySpreadsheet,
        "is a date. A spreadsheet may have turned a code into it.",
        "Format the column as text, and export it again.");

    private readonly List<int> rowNumbers = [];

    // By the column's index in the file.
    private readonly Dictionary<int, Column> columns;

    // The table's report holds references to these two, so it also shows later changes.
    private readonly OrderedDictionary<string, int> skippedByReason = [];
    private readonly OrderedDictionary<string, string> usedHeaderByField = [];

    /// <exception cref="InputException">The header lacks a required field, or is ambiguous.</exception>
    public Table(string file, TableSource source, Header header, ReadContext context)
    {
        File = file;
        Source = source;
        Header = header;
        Context = context;
        if (header.Faults().Any())
        {
            var position = PositionOfRow(header.RowNumber);
            throw new InputException([.. header.Faults().Select(fault => fault.ToError(position))]);
        }

        var skipRuleColumns = (header.Export?.SkipRules ?? []).Select(IndexOfColumn).Where(index => index >= 0);
        columns = header.Columns.Values.Union(skipRuleColumns).Union(header.GroupColumns.Values)
            .ToDictionary(index => index, _ => new Column());
        context.OptionUsage.RecordColumns(header.Kind);
        context.AllHeaders.AddRange(header.Cells.Where(cell => cell is not ""));
        context.FoundGroupColumns.UnionWith(header.GroupColumns.Keys);
        using (var rows = source.Open(header.Export?.NeverQuotes == true))
        {
            Load(rows);
        }

        context.Tables.Add(new TableReport(file, header.DescribeFormat(source), usedHeaderByField, skippedByReason));
    }

    public string File { get; }

    public TableSource Source { get; }

    public Header Header { get; }

    public ReadContext Context { get; }

    /// <summary>The number of data rows.</summary>
    public int Count => rowNumbers.Count;

    /// <summary>The columns of numbers, whether they are used or not.</summary>
    public IEnumerable<Column> NumberColumns =>
        Header.Columns.Where(entry => entry.Key.Units is not null).Select(entry => columns[entry.Value]);

    /// <summary>Finds a table of the given kind in a file, and loads it.</summary>
    public static Table Read(InputFile file, TableKind kind, ReadContext context)
    {
        using var tableFile = new TableFile(file, kind, context);
        var (source, header) = tableFile.FindTable();
        return new Table(file.Name, source, header ?? throw TextFile.EmptyFileError(file.Name), context);
    }

    public bool Has(Field field) => Header.Columns.ContainsKey(field);

    public string HeaderOf(Field field) => Header.NameOf(Header.Columns[field]);

    public int RowNumberOf(int row) => rowNumbers[row];

    /// <summary>Returns a field's column, or null if it has none, without listing it in the table's report.</summary>
    public Column? Peek(Field field) => Header.Columns.TryGetValue(field, out int index) ? columns[index] : null;

    /// <summary>Returns a field's column, or null if it has none, and lists it in the table's report.</summary>
    /// <param name="field">The field.</param>
    /// <param name="remark">Text that the report adds after the column's header.</param>
    public Column? Use(Field field, string remark = "")
    {
        if (!Header.Columns.TryGetValue(field, out int index))
        {
            return null;
        }

        usedHeaderByField[field.Name] = Header.NameOf(index) + remark;
        return columns[index];
    }

    /// <summary>
    /// Whether a field has a column that the problem needs. If the column is not needed, the table's report says which
    /// option would make use of it.
    /// </summary>
    public bool UseIfNeeded(Field field, OptionMention enablingOption)
    {
        bool isNeeded = Context.Needs(field);
        Use(field, isNeeded ? "" : $", unused without {enablingOption}");
        return isNeeded && Has(field);
    }

    /// <summary>Returns the columns that the user groups by, and lists them in the table's report.</summary>
    public Column[] UseGroupColumns()
    {
        if (Header.GroupColumns.Count > 0)
        {
            usedHeaderByField["group"] = string.Join(", ", Header.GroupColumns.Values.Select(Header.NameOf));
        }

        foreach (string name in Header.AmbiguousGroupNames)
        {
            Context.Warnings.Add(PositionOfRow(Header.RowNumber, name).Warning(
                InputCodes.AmbiguousColumn,
                "Several columns have this header, and only the first was used for grouping.",
                "Give each column its own header.",
                name));
        }

        return [.. Header.GroupColumns.Values.Select(index => columns[index])];
    }

    public Column? ColumnOf(ExportFormat.SkipRule rule) => columns.GetValueOrDefault(IndexOfColumn(rule));

    /// <summary>
    /// A function that reads a row's code, such as its SKU. It returns null if the cell is empty, or if it has an
    /// error, which is then reported.
    /// </summary>
    public Func<int, string?> CodeReader(Field field, bool isRequired)
    {
        if (Use(field) is not { } column)
        {
            return _ => null;
        }

        var faultOf = column.CachedByValue(row => CheckCode(row, field, column));
        return row =>
        {
            bool isEmpty = column[row] is "";
            var fault = isEmpty && isRequired ? ValueFault.EmptyCell : faultOf(row);
            if (fault is not null)
            {
                Error(row, field, fault);
            }

            return isEmpty || fault is not null ? null : column[row];
        };
    }

    /// <summary>Reports an error in a cell.</summary>
    public void Error(int row, Field field, ValueFault fault) =>
        Report(Context.Errors, row, field, fault.Code, fault.ToError);

    /// <summary>Reports a warning about a cell.</summary>
    public void Warn(int row, Field field, ValueFault fault) =>
        Report(Context.Warnings, row, field, fault.Code, fault.ToWarning);

    /// <summary>Counts one more skipped row in the table's report.</summary>
    public void CountSkipped(string reason) => skippedByReason[reason] = skippedByReason.GetValueOrDefault(reason) + 1;

    /// <summary>The position for a diagnostic about a whole column or, without a header, the whole table.</summary>
    public FilePosition PositionOfColumn(string? header) => FilePosition.InFile(File, Source.Sheet, header);

    // A number such as 4.00638E+12.
    [GeneratedRegex(@"^\d([.,]\d+)?E\+\d+$", RegexOptions.IgnoreCase)]
    private static partial Regex ScientificNotation();

    private static RowFault? CheckCellLengths(RowReader row)
    {
        for (int column = 0; column < row.Count; column++)
        {
            if (row[column].Length > Limits.CellCharacters)
            {
                return CellTooLong;
            }
        }

        return null;
    }

    private int IndexOfColumn(ExportFormat.SkipRule rule) => Array.IndexOf(Header.Keys, rule.HeaderKey);

    private FilePosition PositionOfRow(int rowNumber, string? header = null) =>
        FilePosition.InRow(File, Source.Sheet, rowNumber, header);

    private void Report(
        DiagnosticList list, int row, Field field, string code, Func<FilePosition, string, Diagnostic> create)
    {
        int rowNumber = rowNumbers[row];
        string value = columns[Header.Columns[field]][row];
        list.Add(
            File, $"{field.Name} {code}", rowNumber, () => create(PositionOfRow(rowNumber, HeaderOf(field)), value));
    }

    // Returns the error in a code, if any. Locations that look like dates get their warning when they are matched.
    private ValueFault? CheckCode(int row, Field field, Column column)
    {
        var (text, kind) = column.Values[column.ValueIndexOf(row)];
        if (kind == CellKind.Date && field != Field.Location)
        {
            Warn(row, field, DateAsCode);
        }

        if (text.Contains('\n', StringComparison.Ordinal))
        {
            return LineBreakInCode;
        }

        return text.Contains('+', StringComparison.Ordinal) && ScientificNotation().IsMatch(text) ? RoundedCode : null;
    }

    private void Load(RowReader rows)
    {
        var nonDataRows = new NonDataRows(Header);
        var codeColumns = Header.Columns.Where(entry => entry.Key.IsCode).Select(entry => entry.Value).ToHashSet();
        (int Index, Column Cells, bool IsCode)[] targets =
            [.. columns.Select(entry => (entry.Key, entry.Value, codeColumns.Contains(entry.Key)))];

        // The reasons to skip the most recent rows. Those rows are skipped only if no data row follows them.
        List<string> footerReasons = [];
        int hiddenRowCount = 0;
        int firstDataRow = Header.IsDataRow ? Header.RowNumber : Header.RowNumber + 1;
        for (int previousNumber = 0; TryMoveNext(rows); previousNumber = rows.Number)
        {
            if (rows.Number < Header.RowNumber)
            {
                nonDataRows.AddTitle(rows);
                CountSkipped(NonDataRows.AboveHeader);
            }

            if (rows.Number < firstDataRow)
            {
                continue;
            }

            var (reason, onlyAtEnd) = nonDataRows.Classify(rows, followsBlankRow: rows.Number > previousNumber + 1);
            if (reason is not null && !onlyAtEnd)
            {
                CountSkipped(reason);
            }
            else if (CheckRow(rows))
            {
                AddRow(rows, targets);
                hiddenRowCount += rows.IsHidden ? 1 : 0;
                if (reason is null)
                {
                    footerReasons.Clear();
                }
                else
                {
                    footerReasons = [.. footerReasons.TakeLast(MaxFooterRows - 1), reason];
                }
            }
        }

        Array.ForEach(targets, target => target.Cells.FinishAdding());
        footerReasons.ForEach(CountSkipped);
        rowNumbers.RemoveRange(Count - footerReasons.Count, footerReasons.Count);
        if (hiddenRowCount > 0)
        {
            Context.Warnings.Add(PositionOfColumn(header: null).Warning(
                InputCodes.HiddenRows,
                $"Hidden rows were read too: {hiddenRowCount:N0}.",
                "Delete them if they should not be used."));
        }
    }

    // A row that cannot be parsed ends the table. The rows above it are kept, so that their errors are reported too.
    private bool TryMoveNext(RowReader rows)
    {
        try
        {
            return rows.Next();
        }
        catch (InputException error)
        {
            Context.Errors.Add(error);
            return false;
        }
    }

    // Returns whether the row can be used, and reports an error if not.
    private bool CheckRow(RowReader row)
    {
        if ((row.CheckCells(Header.Cells.Length) ?? CheckCellLengths(row)) is not { } fault)
        {
            return true;
        }

        ReportRow(row.Number, fault);
        return false;
    }

    private void ReportRow(int rowNumber, RowFault fault) =>
        Context.Errors.Add(File, fault.Code, rowNumber, () => fault.ToError(PositionOfRow(rowNumber)));

    private void AddRow(RowReader row, (int Index, Column Cells, bool IsCode)[] targets)
    {
        rowNumbers.Add(row.Number);
        foreach (var (index, cells, isCode) in targets)
        {
            cells.Add(isCode ? row.Code(index) : row[index], row.KindOf(index));
        }
    }
}
