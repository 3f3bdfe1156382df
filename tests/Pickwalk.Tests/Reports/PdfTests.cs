using System.Text;
using System.Text.RegularExpressions;
using Pickwalk.Formats;
using Pickwalk.Reports;
using ZXing;

namespace Pickwalk.Tests.Reports;

/// <summary>Poppler reads and renders what is written.</summary>
public class PdfTests
{
    [Theory]
    [InlineData(PaperSize.A4, "(A4)")]
    [InlineData(PaperSize.Letter, "(letter)")]
    public void Every_pick_is_printed_in_walking_order_on_numbered_pages(PaperSize paper, string size)
    {
        using var desk = new CliFolder();
        var chance = new RandomProblems(3);
        var warehouse = chance.Warehouse(2);
        var (plan, warnings) = Print(desk, new Problem(warehouse, Make.Cart("orders", 20), chance.Orders(warehouse, 30, 6)), paper);

        string[] pages = Text(desk).TrimEnd('\f').Split('\f');
        foreach (var batch in plan.Batches)
        {
            string[] own = Array.FindAll(pages, page => page.StartsWith($"Batch {batch.Number}\n", StringComparison.Ordinal));
            Assert.All(own.Index(), page => Assert.Contains($"page {page.Index + 1} of {own.Length}", page.Item));
            Assert.All(own.Where(page => page.Contains(" P0 ")), page => Assert.Contains("Bin Product Quantity Order", page));
            Assert.Equal(
                batch.Stops.SelectMany(stop => stop.Picks.Select(pick => $"{stop.Location} {pick.Sku} {pick.Quantity} {pick.Order}")),
                Regex.Matches(string.Concat(own), @"\S+ P\d \d+ \d+").Select(match => match.Value));
        }

        Assert.True(pages.Length > plan.Batches.Length);
        Assert.Empty(warnings);
        Assert.Contains(size, Programs.Run(Programs.Find("pdfinfo"), desk.PathOf("picks.pdf")));
    }

    [Fact]
    public void The_rendered_barcodes_decode_to_the_ids()
    {
        using var desk = new CliFolder();
        string[] ids = ["SO-1001", "#007", "112-4567890-1234567/a"];
        Print(desk, new Problem(Make.Warehouse, Cart.Unlimited, ids.Select(id => Make.Order(id, "2-3"))));

        Programs.Run(Programs.Find("pdftoppm"), "-r", "200", "-gray", "-singlefile", desk.PathOf("picks.pdf"), desk.PathOf("page"));
        byte[] image = File.ReadAllBytes(desk.PathOf("page.pgm"));
        int[] size = [.. Encoding.ASCII.GetString(image, 0, 20).Split()[1..3].Select(int.Parse)];
        var pixels = new RGBLuminanceSource(image[^(size[0] * size[1])..], size[0], size[1], RGBLuminanceSource.BitmapFormat.Gray8);
        var reader = new BarcodeReaderGeneric { Options = { PossibleFormats = [BarcodeFormat.CODE_128], TryHarder = true } };

        Assert.Equivalent(ids.Append("1"), reader.DecodeMultiple(pixels).Select(code => code.Text), strict: true);
    }

    [Fact]
    public void European_names_print_with_built_in_fonts_and_others_give_a_warning()
    {
        using var desk = new CliFolder();
        string[] names = ["Crème brûlée Łódź", "Ελαιόλαδο", "Чайник", "(a) \\ <b>", "茶碗 🍵", new('W', 5000)];
        Order[] orders =
            [new("Nº 1", names.Select((name, at) => new OrderLine($"P{at}", "1-1") { Name = name })), Make.Order("far", "9-9")];

        var (_, warnings) = Print(desk, new Problem(Make.Warehouse, Cart.Unlimited, orders));

        Assert.All(names[..4].Append("?? ?").Append("far needs location 9-9"), name => Assert.Contains(name, Text(desk)));
        Assert.Collection(
            warnings,
            warning => Assert.Contains("cannot be printed appear as ?: '茶碗 🍵'", warning),
            warning => Assert.Contains("cut short", warning),
            warning => Assert.Contains("have no barcode: 'Nº 1'", warning));
        Assert.All(
            Programs.Run(Programs.Find("pdffonts"), desk.PathOf("picks.pdf")).Trim().Split('\n')[2..],
            font => Assert.Matches("DejaVu.* yes yes yes", font));
    }

    private static string Text(CliFolder desk) => Programs.Run(Programs.Find("pdftotext"), "-raw", desk.PathOf("picks.pdf"), "-");

    private static (Plan Plan, string[] Warnings) Print(CliFolder desk, Problem problem, PaperSize paper = PaperSize.A4)
    {
        var plan = Solver.Solve(problem, new SolveOptions { Iterations = 500 });
        using var file = File.Create(desk.PathOf("picks.pdf"));
        return (plan, [.. new PlanReport(problem, plan).WritePdf(file, paper)]);
    }
}
