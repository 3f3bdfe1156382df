namespace Pickwalk.Formats.Tables;

/// <summary>Recognises the rows under a header that are no records: totals, rules, notes, and the header again.</summary>
internal sealed class NonDataRows(Header header)
{
    public const string Titles = "above the header";

    private const string Totals = "with totals", Notes = "with only a note", Repeats = "repeating the header";
    private const int LongestLabel = 60;

    private readonly int[] codes = [.. header.Columns.Where(entry => entry.Key.IsCode).Select(entry => entry.Value)];
    private readonly int[] taken = [.. header.Columns.Values];
    private readonly HashSet<string> titles = [];

    /// <summary>A report repeats its titles on every page.</summary>
    public void AddTitle(RowReader row) => titles.Add(row[row.FirstFilled(0)].ToString());

    /// <summary>What a row is, if no record, and whether that holds only at the table's end.</summary>
    public (string? Reason, bool OnlyAtEnd) Classify(RowReader row, bool followsGap)
    {
        if (RepeatsHeader(row))
        {
            return (Repeats, false);
        }

        int first = row.FirstFilled(0), others = 0, words = 0;
        foreach (int column in codes)
        {
            others += column == first || row[column].IsEmpty ? 0 : 1;
            words += column != first && row[column].ContainsAnyExceptInRange('0', '9') ? 1 : 0;
        }

        var label = row[first];
        if (label is ['-' or '=' or '_' or '+' or '*', _, _, ..] && !string.Concat(row.Cells()).Any(char.IsLetterOrDigit))
        {
            return (Notes, false);
        }

        if (words > 0 || (others > 0 && !char.IsLetter(label[0])))
        {
            return default;
        }

        if (label.Length <= LongestLabel && IsTotalsLabel(label.ToString(), isAlone: others == 0))
        {
            return (Totals, others > 0 || (codes.Length == 1 && !HeaderNames.Means("totals", label.ToString())));
        }

        bool isOneCell = row.FirstFilled(first + 1) < 0;
        if (others > 0 || (codes.Contains(first) && !isOneCell))
        {
            return default;
        }

        if (Array.TrueForAll(taken, column => row[column].IsEmpty)
            || (isOneCell && (label is ['#', ' ', ..] || titles.Contains(label.ToString()))))
        {
            return (Notes, false);
        }

        // A lone word at the very end is more likely a record that was cut off.
        return !codes.Contains(first) ? (Totals, true) : followsGap || label.Contains(' ') ? (Notes, true) : default;
    }

    private static bool IsTotalsLabel(string label, bool isAlone) => HeaderNames.Means("totals", label)
        || (isAlone && label.Split(' ', ':') is [var first, .., var last]
            && (HeaderNames.Means("totals", first) || HeaderNames.Means("totals", last)));

    private bool RepeatsHeader(RowReader row)
    {
        foreach (int column in taken)
        {
            if (!row[column].Trim('"').Equals(header.Cells[column], StringComparison.OrdinalIgnoreCase))
            {
                return false;
            }
        }

        return !header.IsData;
    }
}
