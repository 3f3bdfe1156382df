using System.IO.Compression;
using Pickwalk.Formats;
using Pickwalk.Formats.Input;
using SpreadCheetah;
using SpreadCheetah.Styling;
using SpreadCheetah.Worksheets;
using static Pickwalk.Tests.Support.OrderTableReader;

namespace Pickwalk.Tests.Files;

/// <summary>Tables in Excel workbooks.</summary>
public class WorkbookTests
{
    private static readonly object?[] Headers = ["order", "sku", "location", "quantity"];

    [Fact]
    public async Task Each_table_is_found_on_its_own_sheet()
    {
        var book = await Book(
            ("Read me", [["Open orders", "and more"]]),
            ("hidden", [Headers, ["old", "A", "1-1", 1.0]]),
            ("Stock", [["sku", "bin"], ["A", "2-2"]]),
            ("Today", [["Title"], [], [null, .. Headers], [null, 1001.0, "A", null, 1.125]]));

        var file = Read(book, DefaultOptions with { Products = book });

        Assert.Equal("1001:A@2-2x1.125", file.Lines());
        Assert.Equal(["sheet 'Today'", "sheet 'Stock'"], file.Tables.Select(table => table.Format));
    }

    [Fact]
    public async Task Of_two_sheets_that_fit_one_must_be_named()
    {
        var book = await Book(("Mon", [Headers, ["1", "A", "1-1", 1.0]]), ("Tue", [Headers, ["2", "A", "1-1", "x"]]));
        ProblemFile From(string sheet) =>
            Read(book, DefaultOptions with { Sheets = new Dictionary<string, string> { ["orders"] = sheet } });

        Assert.Contains(
            "'Mon', 'Tue' could each hold the orders. Choose one with --sheet",
            Assert.Throws<InputException>(() => Read(book)).Message);
        Assert.Equal("1:A@1-1x1", From("MON").Lines());
        Assert.Contains(
            "sheet 'Tue', row 2, column 'quantity'", Assert.Throws<InputException>(() => From("Tue")).Message);
        Assert.Contains("There is no sheet 'Wed'", Assert.Throws<InputException>(() => From("Wed")).Message);
    }

    [Fact]
    public async Task Cells_are_read_as_they_are_shown()
    {
        var book = await Book(("merged", [
            [.. Headers, "weight"],
            [(7.0, "000"), (90.75, "0.000"), "1-1", 0.1 + 0.2, (500.0, "0 \"g\"")],
            [null, 4006381333931.0, (46024.0, "d-mmm"), (1250.0, "#,##0"), "2 kg"]]));

        var file = Read(book, DefaultOptions with { Carts = [Make.Cart("weight", 9)] });

        Assert.Equal("007:90.750@1-1x0.3 007:4006381333931@2026-01-02x1250", file.Lines());
        Assert.Equal([0.5m, 2], file.AllLines().Select(line => line.Weight));
        Assert.Contains(
            "row 3, column 'location': '2026-01-02' looks like a bin code that a spreadsheet", file.Warnings.Single());
    }

    [Theory]
    [InlineData(1, "A cell is longer than")]
    [InlineData(1001, "unpacks to more than 1,000 MB")]
    public void A_small_file_that_unpacks_to_a_huge_one_is_refused(int megabytes, string message)
    {
        using var packed = new MemoryStream();
        using (var zip = new ZipArchive(packed, ZipArchiveMode.Create))
        using (var part = zip.CreateEntry("xl/sharedStrings.xml", CompressionLevel.Fastest).Open())
        {
            var megabyte = new byte[Limits.Megabyte];
            for (int i = 0; i < megabytes; i++)
            {
                part.Write(megabyte);
            }
        }

        var file = Make.File(packed.ToArray(), "x");
        Assert.Contains(message, Assert.Throws<InputException>(() => Read(file)).Message);
    }

    [Fact]
    public void A_pick_list_in_excel_keeps_codes_as_text()
    {
        string[] skus = ["007", "=1+1", "Ωü <&>", "_x0041_", "a\u0001b", "1-2"];
        var picks = skus.Select(sku => new Pick("01", sku, 1.5m) { Name = "@name" });
        Batch batch = new(["01"], [new("1-1", picks)], 10);
        using var stream = new MemoryStream();

        PickList.WriteExcel(new Plan([batch], [], 10), stream);

        var read = Read(Make.File(stream.ToArray(), "picks.xlsx"));
        Assert.Equal(string.Join(' ', skus.Select(sku => $"01:{sku}@1-1x1.5")), read.Lines());
        using var zip = new ZipArchive(stream);
        Assert.DoesNotContain("<f>", new StreamReader(zip.GetEntry("xl/worksheets/sheet1.xml")!.Open()).ReadToEnd());
    }

    // Writes a workbook. A sheet named "hidden" is hidden, and in one named "merged", A2 and A3 are one cell.
    // A cell is a text, a number, or a number with its display format.
    private static async Task<InputFile> Book(params (string Name, object?[][] Rows)[] sheets)
    {
        using var stream = new MemoryStream();
        await using (var book = await Spreadsheet.CreateNewAsync(stream))
        {
            Cell CellOf(object? cell) => cell switch
            {
                (double value, string format) =>
                    new(value, book.AddStyle(new Style { Format = NumberFormat.Custom(format) })),
                double value => new(value),
                _ => new((string?)cell),
            };
            foreach (var (name, rows) in sheets)
            {
                var visibility = name == "hidden" ? WorksheetVisibility.Hidden : WorksheetVisibility.Visible;
                await book.StartWorksheetAsync(name, new WorksheetOptions { Visibility = visibility });
                if (name == "merged")
                {
                    book.MergeCells("A2:A3");
                }

                foreach (var row in rows)
                {
                    await book.AddRowAsync(Array.ConvertAll(row, CellOf));
                }
            }

            await book.FinishAsync();
        }

        return Make.File(stream.ToArray(), "book");
    }
}
