using Pickwalk.Formats.Input;
using Sylvan.Data.Csv;
using static System.FormattableString;

namespace Pickwalk.Formats.Tables;

/// <summary>The rows of a text file with a delimiter between its cells.</summary>
internal sealed class DelimitedRows : RowReader
{
    // A last row of our own. If it does not arrive as one, an open quote has swallowed it.
    private const string Sentinel = "\uFFFF";
    private const string OpenQuote =
        "A quote (\") opens a cell and is not closed, so it swallows the rows below. Close the quote, or remove it.";

    private static readonly (char Delimiter, string Name)[] Delimiters =
        [('\t', "tabs"), (';', "semicolons"), ('|', "bars"), (',', "commas")];

    private readonly string file;
    private readonly char delimiter;
    private readonly bool isQuoted;
    private readonly CsvDataReader reader;

    private DelimitedRows(string file, ReadOnlyMemory<byte> bytes, char delimiter, bool isQuoted)
    {
        (this.file, this.delimiter, this.isQuoted) = (file, delimiter, isQuoted);
        char quote = isQuoted ? '"' : '\0';
        var options = new CsvDataReaderOptions
        {
            HasHeaders = false,
            Delimiter = delimiter,
            CsvStyle = CsvStyle.Lax,
            Quote = quote,
            Escape = quote,
            // The reader would otherwise take a row such as #1001,MUG for a comment.
            Comment = '\uFFFE',
            MaxBufferSize = Limits.RowCharacters,
        };
        try
        {
            reader = CsvDataReader.Create(new LenientReader(bytes, $"\n{Sentinel}\n"), options);
        }
        catch (CsvFormatException)
        {
            throw TooLong();
        }
    }

    public override int Count => reader.RowFieldCount;

    /// <summary>A source for each delimiter that the file may have.</summary>
    public static IEnumerable<TableSource> Sources(TextFile file)
    {
        file.RequireFewLines();
        var (bytes, choices) = (file.Bytes, Delimiters);

        // Excel does not count this line as a row.
        int lineEnd = bytes.Span.IndexOfAny("\r\n"u8);
        if (lineEnd is > 0 and < 100 && System.Text.Encoding.Latin1.GetString(bytes.Span[..lineEnd]).TrimStart('"')
            is ['s' or 'S', 'e' or 'E', 'p' or 'P', '=', var stated and (> ' ' and < '\x7F' and not '"' or '\t'), ..]
            && !char.IsLetterOrDigit(stated))
        {
            bytes = bytes[(lineEnd + (bytes.Span[lineEnd..].StartsWith("\r\n"u8) ? 2 : 1))..];
            choices = [(stated, Array.Find(Delimiters, known => known.Delimiter == stated).Name ?? $"'{stated}'")];
        }

        string encoding = file.IsUnicode ? "" : ", Windows-1252";
        return choices.Where(choice => choice == choices[^1] || bytes.Span.Contains((byte)choice.Delimiter)).Select(choice =>
        {
            bool needsQuotes = choice.Delimiter != '\t' || !HasEvenTabs(bytes.Span);
            RowReader Open(bool neverQuotes) =>
                new DelimitedRows(file.Name, bytes, choice.Delimiter, needsQuotes && !(neverQuotes && choice.Delimiter == '\t'));
            return new TableSource(choice.Name + encoding, Open) { Delimiter = choice.Delimiter };
        });
    }

    public override string? Fault(int width)
    {
        if (FirstFilled(width) is >= 0 and var extra)
        {
            return $"There are more cells than headers, such as {InputException.Quote(this[extra].ToString())}. "
                + $"Put quotes around a value that has {InputException.Quote(delimiter.ToString())} in it.";
        }

        // A later inch mark can close a stray quote. The cell then holds the end of one whole row and the start of another.
        for (int column = 0; column < Count; column++)
        {
            var cell = reader.GetFieldSpan(column);
            if (cell.IndexOf('\n') is >= 0 and var first
                && column + cell[..first].Count(delimiter) + 1 == width
                && cell[cell.LastIndexOf('\n')..].Count(delimiter) + Count - column == width)
            {
                return OpenQuote;
            }
        }

        return null;
    }

    public override void Dispose()
    {
        reader.Dispose();
        base.Dispose();
    }

    protected override bool Advance()
    {
        int before = Number;
        try
        {
            if (!reader.Read())
            {
                return false;
            }
        }
        catch (CsvFormatException)
        {
            throw TooLong();
        }

        Number = before + 1;
        var last = Count == 0 ? [] : reader.GetFieldSpan(Count - 1);
        return last.EndsWith(Sentinel + "\n")
            ? throw new InputException(file, Invariant($"row {Number}"), OpenQuote)
            : last is not Sentinel;
    }

    // The parser sees a quote only at the very start of a cell. Some exports write ="007" to keep zeros from Excel.
    protected override ReadOnlySpan<char> Raw(int column)
    {
        var cell = reader.GetFieldSpan(column);
        if (cell is [] || !cell.Contains('"'))
        {
            return cell;
        }

        return Trim(cell) switch
        {
            ['=', '"', .. var inner, '"'] => inner,
            ['"', .. var inner, '"'] when (!isQuoted || cell[0] != '"') && inner.Count('"') == 2 * inner.Count("\"\"") =>
                inner.ToString().Replace("\"\"", "\"", StringComparison.Ordinal),
            _ => cell,
        };
    }

    // Then no cell holds a tab or a line break, and a quote is just a character.
    private static bool HasEvenTabs(ReadOnlySpan<byte> bytes)
    {
        int expected = 0;
        foreach (var line in bytes.SplitAny("\r\n"u8))
        {
            int tabs = bytes[line].Count((byte)'\t');
            if (tabs != expected && expected > 0 && !bytes[line].IsEmpty)
            {
                return false;
            }

            expected = Math.Max(expected, tabs);
        }

        return true;
    }

    private InputException TooLong() => new(
        file,
        Invariant($"row {Number + 1}"),
        Invariant(
            $"The row is longer than {Limits.RowCharacters:N0} characters. Close the quote (\") that it leaves open, or shorten it."));
}
