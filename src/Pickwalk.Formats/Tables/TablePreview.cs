using Pickwalk.Formats.Input;

namespace Pickwalk.Formats.Tables;

/// <summary>How a table would be read, for a person to see and correct. A table with errors has one too.</summary>
/// <param name="Format">What was recognised, in words.</param>
/// <param name="Headers">Each column's name.</param>
/// <param name="Columns">By a field's key, the column that is taken for it.</param>
/// <param name="Rows">The first few and those that were asked for, by their numbers.</param>
internal sealed record TablePreview(string Format, string[] Headers, Dictionary<string, int> Columns, SortedDictionary<int, string[]> Rows)
{
    private const int FirstRows = 5, MostColumns = 200, LongestCell = 100;

    /// <summary>Null if the file is no table.</summary>
    public static TablePreview? Of(InputFile file, TableKind kind, ReadOptions options, IReadOnlyCollection<int> wanted)
    {
        TablePreview? preview = null;
        try
        {
            using var opened = new TableFile(file, kind, new ReadContext(options));
            if (opened.Find() is not (var source, { } header))
            {
                return null;
            }

            preview = new(
                header.FormatOf(source),
                [.. header.Cells.Take(MostColumns).Select((_, column) => Shorten(header.NameOf(column)))],
                header.Columns.ToDictionary(entry => kind.KeyOf(entry.Key), entry => entry.Value),
                []);
            using var rows = source.Open(header.Export?.NeverQuotes == true);
            for (int last = wanted.DefaultIfEmpty().Max(); rows.Next() && (preview.Rows.Count < FirstRows || rows.Number <= last);)
            {
                if ((rows.Number > header.Number || header.IsData) && (preview.Rows.Count < FirstRows || wanted.Contains(rows.Number)))
                {
                    preview.Rows[rows.Number] = [.. rows.Cells().Take(MostColumns).Select(Shorten)];
                }
            }
        }
        catch (InputException)
        {
            // Reading the table in earnest reports the same error. What came before it is still worth showing.
        }

        return preview;
    }

    private static string Shorten(string cell) => cell.Length > LongestCell ? cell[..LongestCell] + "…" : cell;
}
