using System.Buffers;
using System.Globalization;
using System.Text;

namespace Pickwalk.Formats.Output;

/// <summary>Writes a table as CSV for a spreadsheet. Text that looks like a formula is escaped.</summary>
internal static class CsvWriter
{
    private static readonly SearchValues<char> CharactersThatNeedQuotes = SearchValues.Create(",;\t\"\r\n");

    /// <param name="rows">The rows. A cell is text, a number or null.</param>
    /// <param name="stream">Where to write them. It stays open.</param>
    public static void Write(IEnumerable<object?[]> rows, Stream stream)
    {
        // Without the byte-order mark, Excel shows accented letters wrongly.
        var encoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: true);
        using var writer = new StreamWriter(stream, encoding, leaveOpen: true);
        foreach (var row in rows)
        {
            writer.Write(string.Join(',', Array.ConvertAll(row, FormatCell)) + "\r\n");
        }
    }

    private static string FormatCell(object? cell)
    {
        string text = Convert.ToString(cell, CultureInfo.InvariantCulture) ?? "";
        bool looksLikeFormula = cell is string && text.AsSpan().TrimStart() is ['=' or '+' or '-' or '@', ..];
        if (looksLikeFormula)
        {
            text = "'" + text;
        }

        return text.AsSpan().ContainsAny(CharactersThatNeedQuotes)
            ? $"\"{text.Replace("\"", "\"\"", StringComparison.Ordinal)}\""
            : text;
    }
}
