using Pickwalk.Reports;

namespace Pickwalk.Tests.Reports;

/// <summary>The HTML report, used in a real browser.</summary>
public class PageTests
{
    internal const string MarkupText =
        "</script><img src=x onerror=\"document.title='hit'\"><b id=planted>&amp;'\u0001";

    [Fact]
    public async Task A_batch_is_chosen_by_mouse_keyboard_search_and_timeline()
    {
        using var folder = new CliFolder();
        folder.Run(
            "solve examples/site/orders.csv --speed 1 --pickers 2 --from 08:00 --iterations 9000 "
            + "--out ./r.html --out ./plan.json");
        var plan = Formats.PlanJson.Read(Make.File(folder.Read("plan.json"), "plan"));
        string address = new Uri(folder.PathOf("r.html")).AbsoluteUri;
        await using var browser = await Browser.Open(address);
        var page = browser.Page;

        await page.ClickAsync("#batches button >> nth=1");
        await browser.Expect("#title").ToHaveTextAsync("Batch 2");
        var stops = plan.Batches[1].Stops;
        await browser.Expect("#picks td:nth-child(2) b").ToHaveTextAsync(stops.Select(stop => stop.Location));
        await browser.Expect("#route .stop").ToHaveCountAsync(stops.DistinctBy(stop => stop.Location[..4]).Count());

        await page.Keyboard.PressAsync("ArrowDown");
        await browser.Expect("#title").ToHaveTextAsync("Batch 3");
        await page.ClickAsync("#timeline button >> nth=0");
        await browser.Expect("#title").ToHaveTextAsync("Batch 1");

        await page.FillAsync("#search", "so-2013");
        await browser.Expect("#batches button:visible").ToHaveCountAsync(1);
        var found = plan.Batches.Single(batch => batch.Orders.Contains("SO-2013"));
        await browser.Expect("#title").ToHaveTextAsync($"Batch {found.Number}");
        await browser.Expect(".match >> nth=0").ToContainTextAsync("SO-2013");

        await page.ClickAsync("#show-heat");
        await browser.Expect("#heat").ToBeVisibleAsync();
        await browser.Expect("#route").ToBeHiddenAsync();
        Assert.Empty(browser.Errors);
        Assert.Equal([address], browser.Requests);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task Markup_in_any_field_stays_text(bool hasMap)
    {
        using var folder = new CliFolder();
        var problem = ProblemWithMarkup(hasMap);
        using (var file = File.Create(folder.PathOf("r.html")))
        {
            new PlanReport(problem, Solver.Solve(problem, Make.Quick)).WriteHtml(file);
        }

        await using var browser = await Browser.Open(new Uri(folder.PathOf("r.html")).AbsoluteUri);
        await browser.Page.FillAsync("#search", "<img");

        await browser.Expect("#picks").ToContainTextAsync(MarkupText[..^1]);
        await browser.Expect(".exceptions").ToContainTextAsync(MarkupText[..^1]);
        await browser.Expect("img, #planted").ToHaveCountAsync(0);
        await browser.Expect("#map").ToHaveCountAsync(hasMap ? 1 : 0);
        Assert.Equal("Pick plan", await browser.Page.TitleAsync());
        Assert.Empty(browser.Errors);
        Assert.Single(browser.Requests);
    }

    internal static Problem ProblemWithMarkup(bool hasMap)
    {
        var graph = new GraphWarehouse([new("dock", MarkupText, 5)], "dock")
        {
            Points = hasMap ? new Dictionary<string, FloorPoint> { ["dock"] = default, [MarkupText] = new(3, 4) } : [],
        };
        Order[] orders =
        [
            new(MarkupText, [new(MarkupText, MarkupText) { Name = MarkupText }]) { Group = MarkupText },
            new(MarkupText + 2, [new("P", MarkupText + 3)]),
        ];
        return new Problem(graph, Make.Cart("orders", 2) with { Name = MarkupText }, orders);
    }
}
