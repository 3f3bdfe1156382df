using Pickwalk.Formats.Input;

namespace Pickwalk.Formats.Tables;

/// <summary>Finds a table in a file: its delimiter or its sheet, and its header.</summary>
internal sealed class TableFile : IDisposable
{
    private const int SampleRows = 50;

    // Wider tables are matrices, which have no headers to recognise.
    private const int MostHeaders = 2_000;

    private readonly Workbook? workbook;
    private readonly ReadContext reading;
    private readonly TableKind kind;

    public TableFile(InputFile file, TableKind kind, ReadContext reading)
    {
        (Name, this.kind, this.reading) = (file.Name, kind, reading);
        workbook = Workbook.Matches(file) ? new Workbook(file) : null;
        Sources = workbook is null ? TextSources(new TextFile(file, reading.Options.Encoding)) : workbook.Sources();
        if (reading.Options.Sheets.TryGetValue(kind.Name, out string? sheet) && workbook is not null)
        {
            Sources = Sources.FindAll(
                source => sheet.Trim().Equals(source.Sheet?.Trim(), StringComparison.OrdinalIgnoreCase)) is [_, ..] named
                ? named
                : throw new InputException(
                    Name, null, $"There is no sheet {InputException.Quote(sheet)}. Choose from {SheetsOf(Sources)}.");
        }
    }

    public string Name { get; }

    private List<TableSource> Sources { get; }

    /// <summary>The likeliest source and header. The header may lack fields, and is null if there is no row at all.</summary>
    public (TableSource Source, Header? Header) Find()
    {
        Candidate[] candidates = [.. Sources.Select(Examine).OrderByDescending(candidate => candidate.Fit)];
        if (workbook is not null && Array.FindAll(candidates, other => other.Fit.Sheet == candidates[0].Fit.Sheet) is [_, _, ..] rivals
            && rivals[0].Header is { IsComplete: true })
        {
            string option = kind.Name == TableKind.Orders.Name ? "" : kind.Name + "=";
            throw new InputException(
                Name,
                null,
                $"The sheets {SheetsOf(rivals.Select(rival => rival.Source))} could each hold the {kind.Name}. "
                + $"Choose one with --sheet {option}NAME.");
        }

        return candidates[0] is { Header: null, Failure: { } failure } ? throw failure : (candidates[0].Source, candidates[0].Header);
    }

    public void Dispose() => workbook?.Dispose();

    private static string SheetsOf(IEnumerable<TableSource> sources) => InputException.List(sources.Select(source => source.Sheet ?? ""));

    // A Western word seldom has four accented letters in a row, while a Cyrillic or Asian one has nothing else. Ã© is UTF-8's é.
    private static bool LooksWestern(ReadOnlySpan<byte> bytes)
    {
        for (int i = 0, run = 0; i < bytes.Length; i++)
        {
            run = bytes[i] is >= 0x80 and not 0xA0 ? run + 1 : 0;
            if (run == 4 || bytes[i..] is [0xC3, >= 0x80 and < 0xC0, ..])
            {
                return false;
            }
        }

        return true;
    }

    private List<TableSource> TextSources(TextFile text)
    {
        if (text.IsJson || (text.Content is [(byte)'[', .. var rest] && rest.TrimStart(" \t\r\n"u8) is [(byte)'{' or (byte)']', ..]))
        {
            throw new InputException(Name, null, "This is JSON, but no problem with \"orders\". Give a table in CSV or Excel here.");
        }

        if (!text.IsUnicode && !LooksWestern(text.Bytes.Span))
        {
            reading.Warnings.Add(
                Name,
                "Lines that are not UTF-8 were read as Windows-1252, and may be garbled. Name the code page, "
                + "as in --encoding windows-1251.");
        }

        return [.. DelimitedRows.Sources(text)];
    }

    private Candidate Examine(TableSource source)
    {
        List<(int Number, string[] Cells)> sample = [];
        InputException? failure = null;
        try
        {
            using var rows = source.Open(false);
            while (sample.Count < SampleRows && rows.Next())
            {
                sample.Add((rows.Number, [.. rows.Cells().Take(MostHeaders)]));
            }
        }
        catch (InputException error)
        {
            // This may be the wrong delimiter, or a sheet that nobody needs.
            failure = error;
        }

        static int Filled(string[] cells) => cells.Count(cell => cell is not "");
        int usual = sample.CountBy(row => Filled(row.Cells)).DefaultIfEmpty().MaxBy(entry => (entry.Key > 1, entry.Value, entry.Key)).Key;
        Header? best = null;
        bool IsSettled() => best is { IsComplete: true, Recognised: > 1 } && Filled(best.Cells) >= usual;
        foreach (var (number, cells) in sample.TakeWhile(_ => !IsSettled()))
        {
            var header = new Header(number, cells, kind, reading);
            (bool, bool, bool) Merit(Header row) =>
                (row.IsComplete && row.Recognised > 1, row.Recognised > 1, Filled(row.Cells) >= usual - 1);
            int order = best is null ? 1 : Merit(header).CompareTo(Merit(best));
            best = order > 0 || (order == 0 && header.Recognised > Math.Max(1, best!.Recognised)) ? header : best;
        }

        int alike = sample.Count(row => row.Cells.Length > 1 && row.Cells.Length == best?.Cells.Length);
        bool isForOrders = best?.Keys.Any(key => HeaderNames.Rank(Field.Order.Name, key) is not null) == true;
        bool isOwnKind = kind.Name == TableKind.Orders.Name || !isForOrders;
        var sheet = (best?.IsComplete == true, !source.IsHidden, isOwnKind, sample.Count > 0 && sample[^1].Number > best?.Number);
        return new Candidate(source, best, failure, (sheet, best?.Recognised ?? -1, alike, best?.Cells.Length ?? 0));
    }

    private sealed record Candidate(
        TableSource Source,
        Header? Header,
        InputException? Failure,
        ((bool IsComplete, bool IsVisible, bool IsOwnKind, bool HasRows) Sheet, int Recognised, int RowsAlike, int Width) Fit);
}
