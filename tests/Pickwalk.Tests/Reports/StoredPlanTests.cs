using Pickwalk.Formats;
using Pickwalk.Reports;
using Pickwalk.Reports.Export;

namespace Pickwalk.Tests.Reports;

/// <summary>Reports that are made from a stored plan, when its problem can no longer be read.</summary>
public class StoredPlanTests
{
    private static readonly Problem Problem = new(
        Make.Warehouse,
        Make.Cart("orders", 2),
        [Make.Order("SO-1", "1-3"), Make.Order("SO-2", "4-7"), Make.Order("SO-3", "5-2")]);

    private static readonly Plan Plan = Solver.Solve(Problem, Make.Quick);

    [Theory]
    [InlineData("json")]
    [InlineData("csv")]
    [InlineData("svg")]
    public void With_the_warehouse_a_format_that_needs_no_carts_is_as_it_was(string format) => Assert.Equal(
        Text(new PlanReport(Problem, Plan), format), Text(new PlanReport(Plan, Make.Warehouse), format));

    [Fact]
    public void With_the_warehouse_the_page_has_maps_and_says_that_it_lacks_the_carts()
    {
        string page = Text(new PlanReport(Plan, Make.Warehouse), "html");

        Assert.Contains("id=\"route-1\"", page);
        Assert.Contains("cannot show how full a cart is", page);
        Assert.DoesNotContain("orders 2 of 2", page);
        Assert.DoesNotContain("no maps", page);
        Assert.DoesNotContain("stored plan", Text(new PlanReport(Problem, Plan), "html"));
    }

    [Fact]
    public void Without_the_warehouse_every_format_is_written() => Assert.All(
        PlanFormat.All, format => Assert.NotEmpty(Text(new PlanReport(Plan, warehouse: null), format.Name)));

    [Theory]
    [InlineData("html")]
    [InlineData("svg")]
    public void Without_a_warehouse_that_fits_the_stops_are_listed_and_the_report_says_why(string format)
    {
        var tooSmall = new AisleWarehouse(2, [3], [10], bayLength: 1, endClearance: 1);

        string withNone = Text(new PlanReport(Plan, warehouse: null), format);
        string withTooSmall = Text(new PlanReport(Plan, tooSmall), format);

        Assert.Contains("no maps, because the warehouse is not known", withNone);
        Assert.Contains("no maps, because the routes cannot be traced", withTooSmall);
        Assert.All([withNone, withTooSmall], text => Assert.Contains("4-7", text));
    }

    [Fact]
    public void Without_the_warehouse_the_pick_lists_say_that_they_have_no_maps()
    {
        using var folder = new CliFolder();
        using (var file = File.Create(folder.PathOf("picks.pdf")))
        {
            new PlanReport(Plan, warehouse: null).WritePdf(file);
        }

        string text = Programs.Run(Programs.Find("pdftotext"), "-raw", folder.PathOf("picks.pdf"), "-");

        Assert.Contains("no maps, because the warehouse is not known", text);
        Assert.Contains("4-7 P4-7 1 SO-2", text);
    }

    private static string Text(PlanReport report, string format) => Make.Text(
        PlanFormat.All.Single(known => known.Name == format),
        (planFormat, stream) => planFormat.Export(report, stream, PaperSize.A4));
}
