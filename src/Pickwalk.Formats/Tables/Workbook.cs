using System.IO.Compression;
using System.Text;
using ExcelDataReader;
using ExcelDataReader.Exceptions;
using Pickwalk.Formats.Input;
using Pickwalk.Model;

namespace Pickwalk.Formats.Tables;

/// <summary>An open Excel file, in the .xlsx or the older .xls format.</summary>
internal sealed class Workbook : IDisposable
{
    // Excel's own limit.
    private const int MaxColumns = 16_384;

    // The most bytes that a cell's text can take in XML, where an escaped character takes up to ten.
    private const int MaxXmlTextBytes = 10 * Limits.CellCharacters;

    private readonly InputFile file;
    private readonly IExcelDataReader reader;

    // The parser needs the Windows code pages for .xls files.
    static Workbook() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    public Workbook(InputFile file)
    {
        this.file = file;
        reader = CatchParserErrors(() =>
        {
            if (IsZip(file))
            {
                RequireUnpackedSizeWithinLimits();
            }

            return ExcelReaderFactory.CreateReader(OpenStream());
        });
    }

    /// <summary>Whether a file begins like an .xlsx file (a zip archive) or like an .xls file.</summary>
    public static bool Matches(InputFile file) => IsZip(file) || file.Bytes.AsSpan() is [0xD0, 0xCF, 0x11, 0xE0, ..];

    /// <summary>A source for each sheet. Only one of them can be open at a time.</summary>
    public List<TableSource> Sources() => CatchParserErrors(() =>
    {
        List<TableSource> sheets = [];
        for (bool hasSheet = reader.ResultsCount > 0; hasSheet; hasSheet = reader.NextResult())
        {
            int index = sheets.Count;
            string name = reader.Name ?? "";
            RowReader Open(bool _) => CatchParserErrors(() => OpenSheet(index));
            sheets.Add(new TableSource($"sheet {InputException.Quote(name)}", Open)
            {
                Sheet = name,
                IsHidden = reader.VisibleState is "hidden" or "veryhidden",
            });
        }

        return sheets is [] ? throw new InvalidDataException("The workbook has no sheets.") : sheets;
    });

    /// <summary>
    /// Calls the parser, and turns its failures into an <see cref="InputException"/>. A damaged file can make the
    /// parser throw an exception of any type.
    /// </summary>
    public T CatchParserErrors<T>(Func<T> parse)
    {
        try
        {
            return parse();
        }
        catch (InvalidPasswordException)
        {
            throw Error(InputCodes.PasswordProtected, "The workbook has a password.", "Save a copy without one.");
        }
        catch (Exception error) when (error is not (InputException or OutOfMemoryException))
        {
            throw Error(
                InputCodes.DamagedFile,
                "This is not an Excel workbook, or it is damaged.",
                "Open it in a spreadsheet program, and save it as .xlsx or CSV.");
        }
    }

    public void Dispose() => reader.Dispose();

    private static bool IsZip(InputFile file) => file.Bytes.AsSpan().StartsWith("PK\u0003\u0004"u8);

    private MemoryStream OpenStream() => new(file.Bytes.Array!, file.Bytes.Offset, file.Bytes.Count, writable: false);

    private SheetRows OpenSheet(int index)
    {
        reader.Reset();
        for (int skipped = 0; skipped < index; skipped++)
        {
            reader.NextResult();
        }

        int rowCount = reader.RowCount;
        int columnCount = reader.FieldCount;
        if (rowCount > Limits.Rows || columnCount > MaxColumns || (long)rowCount * columnCount > Limits.SheetCells)
        {
            throw Error(
                DiagnosticCodes.TooLarge,
                $"The sheet {InputException.Quote(reader.Name)} spans {rowCount:N0} rows by {columnCount:N0} columns, "
                + $"which is too many.",
                "Delete the rows and columns that are not needed.");
        }

        return new SheetRows(this, reader);
    }

    // A small archive can unpack to a huge one, and the parser loads each cell's text into memory in one piece.
    // The declared sizes can be trusted, because .NET never unpacks more than an entry declares.
    private void RequireUnpackedSizeWithinLimits()
    {
        using var zip = new ZipArchive(OpenStream());
        if (zip.Entries.Sum(entry => (double)entry.Length) > Limits.UnpackedBytes)
        {
            throw Error(
                DiagnosticCodes.TooLarge,
                $"The workbook unpacks to more than {Limits.UnpackedBytes / Limits.Megabyte:N0} MB.",
                "Save the table as CSV.");
        }

        var buffer = new byte[1 << 16];
        foreach (var entry in zip.Entries)
        {
            if (entry.Name.EndsWith(".xml", StringComparison.OrdinalIgnoreCase))
            {
                using var xml = entry.Open();
                RequireShortTexts(xml, buffer);
            }
        }
    }

    // Throws if the text between two XML tags is longer than any valid cell.
    private void RequireShortTexts(Stream xml, byte[] buffer)
    {
        int bytesSinceTag = 0;
        for (int read = xml.Read(buffer); read > 0; read = xml.Read(buffer))
        {
            int lastTag = buffer.AsSpan(0, read).LastIndexOf((byte)'<');
            bytesSinceTag = lastTag < 0 ? bytesSinceTag + read : read - lastTag;
            if (bytesSinceTag > MaxXmlTextBytes)
            {
                throw Error(
                    DiagnosticCodes.TooLarge,
                    $"A cell is longer than {Limits.CellCharacters:N0} characters.",
                    "Shorten it.");
            }
        }
    }

    private InputException Error(string code, MessageText message, MessageText remedy) =>
        new(FilePosition.InFile(file.Name).Error(code, message, remedy));
}
