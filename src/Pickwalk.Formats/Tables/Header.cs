using System.Globalization;
using Pickwalk.Formats.Input;
using static System.FormattableString;

namespace Pickwalk.Formats.Tables;

/// <summary>
/// A row that is tried as a table's header. It maps fields to columns, and records any errors in that mapping.
/// A field is a meaning that a column can have, such as the SKU. Its usual headers are listed in headers.json.
/// Columns count from 0 here, and from 1 where a user gives a position such as #4.
/// </summary>
internal sealed class Header
{
    // A longer cell is not compared with the usual headers.
    private const int MaxHeaderLength = 200;

    // The fields whose column is ambiguous, or was named by the user and does not exist.
    private readonly List<(Field Field, RowFault Fault)> mappingFaults = [];

    public Header(int rowNumber, string[] cells, TableKind kind, ReadContext context)
    {
        Kind = kind;
        RowNumber = rowNumber;
        Cells = cells;
        Keys = Array.ConvertAll(cells, cell => cell.Length > MaxHeaderLength ? "" : Spelling.Key(cell));
        Export = kind.Fields.Contains(Field.Order) ? ExportFormat.Recognise(Keys) : null;

        // The user's choices come first, so that no other field takes those columns by its usual header.
        var choices = context.Options.Columns;
        foreach (var field in kind.Fields.OrderBy(field => !choices.ContainsKey(kind.KeyOf(field))))
        {
            string? choice = choices.GetValueOrDefault(kind.KeyOf(field));
            int[] matches = choice is null ? FindByUsualHeader(field) : FindByChoice(field, choice.Trim());
            if (matches.Length > 1 && !field.IsDisplayOnly && context.Needs(field))
            {
                mappingFaults.Add((field, AmbiguousColumn(field, matches)));
            }

            if (matches.Length > 0)
            {
                Columns.Add(field, matches[0]);
                RecognisedCount += ParsePosition(choice) is null ? 1 : 0;
            }
        }

        FindGroupColumns(context.Options.GroupBy);
    }

    public TableKind Kind { get; }

    /// <summary>The row's number, as a spreadsheet shows it.</summary>
    public int RowNumber { get; }

    public string[] Cells { get; }

    /// <summary>The cells in upper case, without accents, spaces and punctuation.</summary>
    public string[] Keys { get; }

    /// <summary>The export format, such as Shopify's, that these headers belong to; null if none.</summary>
    public ExportFormat? Export { get; }

    /// <summary>The column of each field that the table has.</summary>
    public OrderedDictionary<Field, int> Columns { get; } = [];

    /// <summary>The column of each name in <see cref="ReadOptions.GroupBy"/> that the table has.</summary>
    public OrderedDictionary<string, int> GroupColumns { get; } = [];

    /// <summary>The names in <see cref="GroupColumns"/> that match several columns. The first is used.</summary>
    public List<string> AmbiguousGroupNames { get; } = [];

    /// <summary>How many fields were found by their headers, rather than by position.</summary>
    public int RecognisedCount { get; }

    public bool HasRequiredFields => !MissingFields.Any();

    /// <summary>
    /// Whether the table has no header, so that this row is its first data row. That is assumed if all columns were
    /// given by position, and this row has a digit in a numeric field (or in any field, if none is numeric).
    /// </summary>
    public bool IsDataRow
    {
        get
        {
            if (RecognisedCount > 0)
            {
                return false;
            }

            bool hasNumberColumn = Columns.Keys.Any(mapped => mapped.Units is not null);
            return Columns
                .Where(entry => entry.Key.Units is not null || !hasNumberColumn)
                .Any(entry => Cells[entry.Value].Any(char.IsAsciiDigit));
        }
    }

    // The required fields that have no column, unless another fault already explains that.
    private IEnumerable<Field> MissingFields
    {
        get
        {
            // A product table that supplies a column to group by needs nothing else but the SKU.
            bool needsOnlySku = GroupColumns.Count > 0 && Kind.Name == TableKind.Products.Name;
            return Kind.Required
                .Where(alternatives => !alternatives.Any(Columns.ContainsKey))
                .Select(alternatives => alternatives[0])
                .Except(mappingFaults.Select(entry => entry.Field))
                .Where(missing => !needsOnlySku || missing == Field.Sku);
        }
    }

    /// <summary>Everything that prevents the table from being read with this header.</summary>
    public IEnumerable<RowFault> Faults()
    {
        var faults = mappingFaults.Select(entry => entry.Fault);
        Field[] missing = [.. MissingFields];
        return missing is [] ? faults : faults.Append(ColumnsMissing(missing));
    }

    /// <summary>The table's format for the summary, such as "Shopify export, commas".</summary>
    public string DescribeFormat(TableSource source) =>
        Export is { } export ? $"{export.Name} export, {source.Description}" : source.Description;

    /// <summary>A column's header, or its position such as #4 if it has none.</summary>
    public string NameOf(int column) =>
        IsDataRow || Cells[column] is "" ? Invariant($"#{column + 1}") : Cells[column];

    // The column that a text such as #4 stands for; null if the text is not a position.
    private static int? ParsePosition(string? choice) =>
        choice is ['#', .. var digits]
        && int.TryParse(digits, NumberStyles.None, CultureInfo.InvariantCulture, out int position)
            ? position - 1
            : null;

    private void FindGroupColumns(IEnumerable<string> names)
    {
        bool isOrders = Kind.Name == TableKind.Orders.Name;
        bool isProducts = Kind.Name == TableKind.Products.Name;
        foreach (string name in names)
        {
            // A position always refers to the orders. A header may be in the orders or in the products.
            bool appliesHere = isOrders || (isProducts && ParsePosition(name) is null);
            int[] matches = appliesHere ? Find(name.Trim()) : [];
            if (matches.Length > 0)
            {
                GroupColumns[name] = matches[0];
            }

            if (matches.Length > 1)
            {
                AmbiguousGroupNames.Add(name);
            }
        }
    }

    private int[] ColumnsWhere(Func<int, bool> test) => [.. Enumerable.Range(0, Cells.Length).Where(test)];

    // The columns that match a header, or a position such as #4. Exact matches are preferred to matches of Keys.
    private int[] Find(string choice)
    {
        if (choice is "")
        {
            return [];
        }

        if (ParsePosition(choice) is { } position)
        {
            return ColumnsWhere(column => column == position);
        }

        int[] exact = ColumnsWhere(column => Cells[column].Equals(choice, StringComparison.OrdinalIgnoreCase));
        string key = Spelling.Key(choice);
        return exact.Length > 0 || key is "" ? exact : ColumnsWhere(column => Keys[column] == key);
    }

    // The columns that the user chose for a field. An empty choice means no column, which is not an error.
    private int[] FindByChoice(Field field, string choice)
    {
        int[] matches = Find(choice);
        if (matches is [] && choice is not "")
        {
            mappingFaults.Add((field, UnknownColumn(field, choice)));
        }

        return matches;
    }

    // The unassigned columns whose headers match the field best.
    private int[] FindByUsualHeader(Field field)
    {
        int[] unassigned = ColumnsWhere(column => Keys[column] is not "" && !Columns.ContainsValue(column));
        foreach (string key in Export?.HeaderKeysOf(field) ?? [])
        {
            int[] matches = Array.FindAll(unassigned, column => Keys[column] == key);
            if (matches.Length > 0)
            {
                return matches;
            }
        }

        return unassigned.Where(column => Export?.Ignores(Keys[column]) != true)
            .GroupBy(column => field.Rank(Cells[column], Keys[column]))
            .Where(sameRank => sameRank.Key is not null)
            .MinBy(sameRank => sameRank.Key)?.ToArray() ?? [];
    }

    private RowFault AmbiguousColumn(Field field, int[] matches)
    {
        string headers = InputException.List(matches.Select(column => Cells[column]), " and ");
        var example = OptionMentions.ColumnsExample([Kind.KeyOf(field)], Invariant($"#{matches[0] + 1}"));
        return new RowFault(
            InputCodes.AmbiguousColumn,
            $"The columns {headers} could each be the {field.Name}.",
            $"Choose one, as in {example}.");
    }

    private RowFault UnknownColumn(Field field, string choice) => new(
        InputCodes.UnknownColumn,
        $"In {OptionMentions.Columns}, {InputException.Quote(choice)} is given for {Kind.KeyOf(field)}, "
        + $"and there is no such column.",
        Spelling.Nearest(choice, Cells) is { } suggestion
            ? $"Did you mean '{suggestion}'?"
            : $"Choose from {InputException.List(Cells)}.",
        choice);

    private RowFault ColumnsMissing(Field[] missing)
    {
        string names = InputException.List(missing.Select(field => field.Name), " or ");
        string headers = InputException.List(Cells.Where(cell => cell is not ""));
        var example = OptionMentions.ColumnsExample([.. missing.Select(Kind.KeyOf)], "HEADER");
        return new RowFault(
            InputCodes.ColumnMissing,
            $"No column is headed {names}; the headers are {headers}.",
            $"Choose each column by header, as in {example}, or by position, as in #2.");
    }
}
