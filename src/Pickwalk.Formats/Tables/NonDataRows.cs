namespace Pickwalk.Formats.Tables;

/// <summary>
/// Recognises the rows below a header that hold no data: totals, separator lines, notes and repeats of the header.
/// A code column is one that holds identifiers, such as the order, the SKU or the location.
/// </summary>
internal sealed class NonDataRows(Header header)
{
    // The reasons for skipping a row. The summary prints them after a count, as in "2 rows with totals".
    public const string AboveHeader = "above the header";
    public const string Note = "with only a note";
    private const string Totals = "with totals";
    private const string RepeatedHeader = "repeating the header";

    // A longer cell is not taken for a label such as "Grand total".
    private const int MaxLabelLength = 60;

    private readonly int[] codeColumns =
        [.. header.Columns.Where(entry => entry.Key.IsCode).Select(entry => entry.Value)];

    private readonly int[] mappedColumns = [.. header.Columns.Values];
    private readonly HashSet<string> titles = [];

    /// <summary>Remembers a row above the header, because a printed report repeats its titles on every page.</summary>
    public void AddTitle(RowReader row) => titles.Add(row[row.FirstFilled(0)].ToString());

    /// <summary>Decides whether a row holds data.</summary>
    /// <returns>
    /// The reason to skip the row, which is null for a data row. If OnlyAtEnd is true, the row is skipped only if no
    /// data row follows it.
    /// </returns>
    public (string? Reason, bool OnlyAtEnd) Classify(RowReader row, bool followsBlankRow)
    {
        (string?, bool) dataRow = (null, false);
        if (RepeatsHeader(row))
        {
            return (RepeatedHeader, false);
        }

        // The first filled cell may be a label such as "Total". Codes in the other cells suggest a data row.
        int labelColumn = row.FirstFilled(0);
        var label = row[labelColumn];
        bool hasOtherCode = false;
        bool hasNonNumericCode = false;
        foreach (int column in codeColumns)
        {
            if (column != labelColumn)
            {
                hasOtherCode |= !row[column].IsEmpty;
                hasNonNumericCode |= row[column].ContainsAnyExceptInRange('0', '9');
            }
        }

        if (IsSeparatorLine(row, label))
        {
            return (Note, false);
        }

        // A totals row may have a count in a code column, but no text there.
        if (hasNonNumericCode || (hasOtherCode && !char.IsLetter(label[0])))
        {
            return dataRow;
        }

        if (label.Length <= MaxLabelLength && IsTotalsLabel(label.ToString(), allowsOtherWords: !hasOtherCode))
        {
            bool couldBeData =
                hasOtherCode || (codeColumns.Length == 1 && !HeaderNames.Means("totals", label.ToString()));
            return (Totals, OnlyAtEnd: couldBeData);
        }

        bool hasOneCell = row.FirstFilled(labelColumn + 1) < 0;
        bool labelIsInCodeColumn = codeColumns.Contains(labelColumn);
        if (hasOtherCode || (labelIsInCodeColumn && !hasOneCell))
        {
            return dataRow;
        }

        bool isCommentOrTitle = hasOneCell && (label is ['#', ' ', ..] || titles.Contains(label.ToString()));
        if (isCommentOrTitle || Array.TrueForAll(mappedColumns, column => row[column].IsEmpty))
        {
            return (Note, false);
        }

        // A row with numbers but no code is a totals row without a label.
        if (!labelIsInCodeColumn)
        {
            return (Totals, OnlyAtEnd: true);
        }

        // A single word directly below the data is more likely a data row that was cut off than a note.
        return followsBlankRow || label.Contains(' ') ? (Note, true) : dataRow;
    }

    // A row such as "-----,---,---".
    private static bool IsSeparatorLine(RowReader row, ReadOnlySpan<char> firstCell) =>
        firstCell is ['-' or '=' or '_' or '+' or '*', _, _, ..]
        && !string.Concat(row.Cells()).Any(char.IsLetterOrDigit);

    // "Total" is a totals label. With other words allowed, so are "Total for SO-1" and "SO-1 Total".
    private static bool IsTotalsLabel(string label, bool allowsOtherWords) =>
        HeaderNames.Means("totals", label)
        || (allowsOtherWords
            && label.Split(' ', ':') is [var firstWord, .., var lastWord]
            && (HeaderNames.Means("totals", firstWord) || HeaderNames.Means("totals", lastWord)));

    private bool RepeatsHeader(RowReader row)
    {
        foreach (int column in mappedColumns)
        {
            if (!row[column].Trim('"').Equals(header.Cells[column], StringComparison.OrdinalIgnoreCase))
            {
                return false;
            }
        }

        return !header.IsDataRow;
    }
}
