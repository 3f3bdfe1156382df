using System.Text;
using System.Text.RegularExpressions;
using Pickwalk.Formats;
using Pickwalk.Reports;
using Pickwalk.Reports.Export;
using ZXing;

namespace Pickwalk.Tests.Reports;

/// <summary>The pick lists in PDF. Poppler's tools read and render them, independently of the writer.</summary>
public class PdfTests
{
    [Theory]
    [InlineData(PaperSize.A4, "(A4)")]
    [InlineData(PaperSize.Letter, "(letter)")]
    public void Every_pick_is_printed_in_walking_order_on_numbered_pages(PaperSize paper, string size)
    {
        using var folder = new CliFolder();
        var random = new RandomProblems(3);
        var warehouse = random.Warehouse(2);
        var problem = new Problem(warehouse, Make.Cart("orders", 20), random.Orders(warehouse, 30, 6));
        var (plan, warnings) = Print(folder, problem, paper);

        string[] pages = Text(folder).TrimEnd('\f').Split('\f');
        foreach (var batch in plan.Batches)
        {
            string[] batchPages =
                Array.FindAll(pages, page => page.StartsWith($"Batch {batch.Number}\n", StringComparison.Ordinal));
            Assert.All(
                batchPages.Index(),
                page => Assert.Contains($"page {page.Index + 1} of {batchPages.Length}", page.Item));
            Assert.All(
                batchPages.Where(page => page.Contains(" P0 ")),
                page => Assert.Contains("Bin Product Quantity Order", page));
            Assert.Equal(
                batch.Stops.SelectMany(stop =>
                    stop.Picks.Select(pick => $"{stop.Location} {pick.Sku} {pick.Quantity} {pick.Order}")),
                Regex.Matches(string.Concat(batchPages), @"\S+ P\d \d+ \d+").Select(match => match.Value));
        }

        Assert.True(pages.Length > plan.Batches.Length);
        Assert.Empty(warnings);
        Assert.Contains(size, Programs.Run(Programs.Find("pdfinfo"), folder.PathOf("picks.pdf")));
    }

    [Fact]
    public void The_rendered_barcodes_decode_to_the_ids()
    {
        using var folder = new CliFolder();
        string[] ids = ["SO-1001", "#007", "112-4567890-1234567/a"];
        Print(folder, new Problem(Make.Warehouse, Cart.Unlimited, ids.Select(id => Make.Order(id, "2-3"))));

        Programs.Run(
            Programs.Find("pdftoppm"),
            "-r", "200", "-gray", "-singlefile", folder.PathOf("picks.pdf"), folder.PathOf("page"));
        byte[] image = File.ReadAllBytes(folder.PathOf("page.pgm"));
        int[] size = [.. Encoding.ASCII.GetString(image, 0, 20).Split()[1..3].Select(int.Parse)];
        var pixels = new RGBLuminanceSource(
            image[^(size[0] * size[1])..], size[0], size[1], RGBLuminanceSource.BitmapFormat.Gray8);
        var reader = new BarcodeReaderGeneric
        {
            Options = { PossibleFormats = [BarcodeFormat.CODE_128], TryHarder = true },
        };

        Assert.Equivalent(ids.Append("1"), reader.DecodeMultiple(pixels).Select(code => code.Text), strict: true);
    }

    [Fact]
    public void European_names_print_with_built_in_fonts_and_others_give_a_warning()
    {
        using var folder = new CliFolder();
        string[] names = ["Crème brûlée Łódź", "Ελαιόλαδο", "Чайник", "(a) \\ <b>", "茶碗 🍵", new('W', 5000)];
        Order[] orders =
        [
            new("Nº 1", names.Select((name, index) => new OrderLine($"P{index}", "1-1") { Name = name })),
            Make.Order("far", "9-9"),
        ];

        var (_, warnings) = Print(folder, new Problem(Make.Warehouse, Cart.Unlimited, orders));

        string[] expectedTexts = [.. names[..4], "?? ?", "far needs location 9-9"];
        Assert.All(expectedTexts, expected => Assert.Contains(expected, Text(folder)));
        Assert.Collection(
            warnings,
            warning => Assert.Contains("cannot be printed appear as ?: '茶碗 🍵'", warning),
            warning => Assert.Contains("cut short", warning),
            warning => Assert.Contains("have no barcode: 'Nº 1'", warning));
        Assert.All(
            Programs.Run(Programs.Find("pdffonts"), folder.PathOf("picks.pdf")).Trim().Split('\n')[2..],
            font => Assert.Matches("DejaVu.* yes yes yes", font));
    }

    [Fact]
    public void Each_warning_has_a_code_and_its_first_text()
    {
        string longName = new('W', 5000);
        Pick[] picks = [new("Nº 1", "茶", 1), new("Nº 1", "碗", 1) { Name = longName }];
        var plan = new Plan([new Batch(["Nº 1"], [new PickStop("1-1", picks)], 2)], [], 2);
        var pdf = PlanFormat.All.Single(format => format.Name == "pdf");

        var warnings = pdf.Export(new PlanReport(plan, Make.Warehouse), Stream.Null, PaperSize.A4);

        Assert.Equal(
            [("unprintable-text", "茶"), ("truncated-text", longName), ("no-barcode", "Nº 1")],
            warnings.Select(warning => (warning.Code, warning.Value)));
        Assert.All(warnings, warning => Assert.Equal(DiagnosticSeverity.Warning, warning.Severity));
    }

    private static string Text(CliFolder folder) =>
        Programs.Run(Programs.Find("pdftotext"), "-raw", folder.PathOf("picks.pdf"), "-");

    private static (Plan Plan, string[] Warnings) Print(
        CliFolder folder, Problem problem, PaperSize paper = PaperSize.A4)
    {
        var plan = Solver.Solve(problem, new SolveOptions { Iterations = 500 });
        using var file = File.Create(folder.PathOf("picks.pdf"));
        return (plan, [.. new PlanReport(problem, plan).WritePdf(file, paper)]);
    }
}
