using System.IO.Compression;
using System.Text;
using ExcelDataReader;
using ExcelDataReader.Exceptions;
using Pickwalk.Formats.Input;
using static System.FormattableString;

namespace Pickwalk.Formats.Tables;

/// <summary>An Excel file, old or new.</summary>
internal sealed class Workbook : IDisposable
{
    private const int MostColumns = 16_384;

    // An escaped character takes up to ten bytes.
    private const int LongestXmlText = 10 * Limits.CellCharacters;

    private readonly InputFile file;
    private readonly IExcelDataReader reader;

    static Workbook() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    public Workbook(InputFile file)
    {
        this.file = file;
        reader = Guarded(() =>
        {
            if (IsZip(file))
            {
                Inspect();
            }

            return ExcelReaderFactory.CreateReader(Open());
        });
    }

    public static bool Matches(InputFile file) => IsZip(file) || file.Bytes.AsSpan() is [0xD0, 0xCF, 0x11, 0xE0, ..];

    /// <summary>A source for each sheet. Only one of them can be open at a time.</summary>
    public List<TableSource> Sources() => Guarded(() =>
    {
        List<TableSource> sheets = [];
        for (bool more = reader.ResultsCount > 0; more; more = reader.NextResult())
        {
            var (index, name) = (sheets.Count, reader.Name ?? "");
            sheets.Add(new TableSource($"sheet {InputException.Quote(name)}", _ => Guarded(() => OpenSheet(index)))
            {
                Sheet = name,
                IsHidden = reader.VisibleState is "hidden" or "veryhidden",
            });
        }

        return sheets is [] ? throw new InvalidDataException() : sheets;
    });

    /// <summary>The parser answers a damaged file with whichever exception it happens to run into.</summary>
    public T Guarded<T>(Func<T> step)
    {
        try
        {
            return step();
        }
        catch (InvalidPasswordException)
        {
            throw Error("The workbook has a password. Save a copy without one.");
        }
        catch (Exception error) when (error is not (InputException or OutOfMemoryException))
        {
            throw Error("This is no Excel workbook, or it is damaged. Open it in a spreadsheet program, and save it as .xlsx or CSV.");
        }
    }

    public void Dispose() => reader.Dispose();

    private static bool IsZip(InputFile file) => file.Bytes.AsSpan().StartsWith("PK\u0003\u0004"u8);

    private MemoryStream Open() => new(file.Bytes.Array!, file.Bytes.Offset, file.Bytes.Count, writable: false);

    private SheetRows OpenSheet(int index)
    {
        reader.Reset();
        for (int skipped = 0; skipped < index; skipped++)
        {
            reader.NextResult();
        }

        return reader.RowCount > Limits.Rows || reader.FieldCount > MostColumns
            || (long)reader.RowCount * reader.FieldCount > Limits.SheetCells
            ? throw Error(
                Invariant(
                    $"The sheet {InputException.Quote(reader.Name)} spans {reader.RowCount:N0} rows by {reader.FieldCount:N0} columns, ")
                + "which is too many. Delete the rows and columns that are not needed.")
            : new SheetRows(this, reader);
    }

    // The parser would take each text into memory whole. The framework never unpacks more than an entry declares.
    private void Inspect()
    {
        using var zip = new ZipArchive(Open());
        if (zip.Entries.Sum(entry => (double)entry.Length) > Limits.UnpackedBytes)
        {
            throw Error(
                Invariant($"The workbook unpacks to more than {Limits.UnpackedBytes / Limits.Megabyte:N0} MB. Save the table as CSV."));
        }

        var buffer = new byte[1 << 16];
        foreach (var entry in zip.Entries.Where(entry => entry.Name.EndsWith(".xml", StringComparison.OrdinalIgnoreCase)))
        {
            using var part = entry.Open();
            for (int run = 0, read; (read = part.Read(buffer)) > 0;)
            {
                int tag = buffer.AsSpan(0, read).LastIndexOf((byte)'<');
                if ((run = tag < 0 ? run + read : read - tag) > LongestXmlText)
                {
                    throw Error(Invariant($"A cell is longer than {Limits.CellCharacters:N0} characters. Shorten it."));
                }
            }
        }
    }

    private InputException Error(string message) => new(file.Name, null, message);
}
