using System.Globalization;
using Pickwalk.Formats.Input;
using static System.FormattableString;

namespace Pickwalk.Formats.Tables;

/// <summary>A row taken as a table's header: which column holds which field, and what stands in the way of that.</summary>
internal sealed class Header
{
    private const int LongestHeader = 200;

    private readonly TableKind kind;
    private readonly List<string> faults = [];
    private readonly List<Field> disputed = [];

    public Header(int number, string[] cells, TableKind kind, ReadContext reading)
    {
        (Number, Cells, this.kind) = (number, cells, kind);
        Keys = Array.ConvertAll(cells, cell => cell.Length > LongestHeader ? "" : Spelling.Key(cell));
        Export = kind.Fields.Contains(Field.Order) ? Export.Of(Keys) : null;
        var chosen = reading.Options.Columns;
        foreach (var field in kind.Fields.OrderBy(field => !chosen.ContainsKey(kind.KeyOf(field))))
        {
            int[] found = chosen.TryGetValue(kind.KeyOf(field), out string? choice) ? Chosen(field, choice.Trim()) : Usual(field);
            if (found is [_, _, ..] && !field.IsDecoration && reading.Needs(field))
            {
                disputed.Add(field);
                faults.Add(
                    $"The columns {InputException.List(found.Select(column => Cells[column]), " and ")} could each be the {field.Name}. "
                    + Invariant($"Choose one, as in --columns {kind.KeyOf(field)}=#{found[0] + 1}."));
            }

            if (found is [int column, ..])
            {
                Columns.Add(field, column);
                Recognised += PositionIn(choice) is null ? 1 : 0;
            }
        }

        bool isOrders = kind.Name == TableKind.Orders.Name;
        foreach (string name in isOrders || kind.Name == TableKind.Products.Name ? reading.Options.GroupBy : [])
        {
            if ((isOrders || PositionIn(name) is null) && Find(name.Trim()) is [int column, ..])
            {
                Groups[name] = column;
            }
        }
    }

    public int Number { get; }

    public string[] Cells { get; }

    public string[] Keys { get; }

    public Export? Export { get; }

    public OrderedDictionary<Field, int> Columns { get; } = [];

    /// <summary>The column of each name in <see cref="ReadOptions.GroupBy"/> that the table has.</summary>
    public OrderedDictionary<string, int> Groups { get; } = [];

    /// <summary>How many fields were found by their headers, rather than by position.</summary>
    public int Recognised { get; }

    public bool IsComplete => !Missing.Any();

    /// <summary>Whether the row is no header but the first of a table whose columns were all given by position.</summary>
    public bool IsData => Recognised == 0 && Columns.Any(
        entry =>
            (entry.Key.Units is not null || Columns.Keys.All(other => other.Units is null)) && Cells[entry.Value].Any(char.IsAsciiDigit));

    public IEnumerable<string> Faults => Missing.ToArray() is [_, ..] missing
        ? faults.Append(
            $"No column is headed {InputException.List(missing.Select(entry => entry.Name), " or ")}; the headers are "
            + $"{InputException.List(Cells.Where(cell => cell is not ""))}. Say which is which, as in --columns "
            + string.Join(',', missing.Select(entry => $"{kind.KeyOf(entry)}=HEADER")) + ", or by position, as in #2.")
        : faults;

    private IEnumerable<Field> Missing =>
        kind.Required.Where(group => !group.Any(Columns.ContainsKey)).Select(group => group[0]).Distinct().Except(disputed)
            .Where(lacking => Groups.Count == 0 || kind.Name != TableKind.Products.Name || lacking == Field.Sku);

    public string FormatOf(TableSource source) => Export is { } export ? $"{export.Name} export, {source.Description}" : source.Description;

    public string NameOf(int column) => IsData || Cells[column] is "" ? Invariant($"#{column + 1}") : Cells[column];

    private static int? PositionIn(string? choice) =>
        choice is ['#', .. var digits] && int.TryParse(digits, NumberStyles.None, CultureInfo.InvariantCulture, out int position)
            ? position - 1
            : null;

    private int[] Where(Func<int, bool> test) => [.. Enumerable.Range(0, Cells.Length).Where(test)];

    private int[] Find(string choice) => choice is "" ? []
        : PositionIn(choice) is { } position ? Where(column => column == position)
        : Where(column => Cells[column].Equals(choice, StringComparison.OrdinalIgnoreCase)) is [_, ..] exact ? exact
        : Where(column => Keys[column] is not "" && Keys[column] == Spelling.Key(choice));

    private int[] Chosen(Field field, string choice)
    {
        int[] found = Find(choice);
        if (found is [] && choice is not "")
        {
            disputed.Add(field);
            faults.Add(
                $"--columns gives {InputException.Quote(choice)} for {kind.KeyOf(field)}, and there is no such column. "
                + (Spelling.Nearest(choice, Cells) is { } meant
                    ? $"Did you mean '{meant}'?"
                    : $"Choose from {InputException.List(Cells)}."));
        }

        return found;
    }

    private int[] Usual(Field field)
    {
        int[] free = Where(column => Keys[column] is not "" && !Columns.ContainsValue(column));
        if (Export?.HeadersOf(field).Select(key => Array.FindAll(free, column => Keys[column] == key)).FirstOrDefault(all => all is not [])
            is { } own)
        {
            return own;
        }

        return free.Where(column => Export?.Ignores(Keys[column]) != true)
            .GroupBy(column => field.Rank(Cells[column], Keys[column]))
            .Where(group => group.Key is not null)
            .MinBy(group => group.Key)?.ToArray() ?? [];
    }
}
