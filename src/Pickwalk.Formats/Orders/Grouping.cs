using Pickwalk.Formats.Tables;

namespace Pickwalk.Formats.Orders;

/// <summary>
/// Gives each row of a table its group, from the columns that the user groups by. Lines of different groups never
/// share a batch. Values that differ only in letter case are the same group.
/// </summary>
internal sealed class Grouping
{
    // For each column that is grouped by, a function that gives a row's value.
    private readonly Func<int, string?>[] valueReaders;

    /// <param name="table">The orders or the products.</param>
    /// <param name="ids">
    /// Its order ids or its SKUs. An empty cell takes the value that the other rows with the same id agree on.
    /// </param>
    public Grouping(Table table, Column ids) =>
        valueReaders = Array.ConvertAll(table.UseGroupColumns(), column => ValueReader(table, column, ids));

    public static string? Join(string? one, string? other) =>
        one is null || other is null ? one ?? other : $"{one} / {other}";

    public string? GroupOf(int row)
    {
        string? group = null;
        foreach (var valueOf in valueReaders)
        {
            // With several columns, an empty one is written as "-", so that "A / -" differs from "- / A".
            group = Join(group, valueOf(row) ?? (valueReaders.Length > 1 ? "-" : null));
        }

        return group;
    }

    private static Func<int, string?> ValueReader(Table table, Column column, Column ids)
    {
        Dictionary<string, string> spellings = new(StringComparer.OrdinalIgnoreCase);
        string FirstSpellingOf(string value) => spellings.TryAdd(value, value) ? value : spellings[value];
        var valueOf = column.CachedByValue(row => FirstSpellingOf(column[row]));

        // By id: the value that its rows agree on, or null if they differ.
        Dictionary<string, string?> agreedValues = [];
        foreach (int row in Enumerable.Range(0, table.Count).Where(row => column[row] is not ""))
        {
            string value = valueOf(row);
            agreedValues[ids[row]] = agreedValues.GetValueOrDefault(ids[row], value) == value ? value : null;
        }

        return row => column[row] is "" ? agreedValues.GetValueOrDefault(ids[row]) : valueOf(row);
    }
}
