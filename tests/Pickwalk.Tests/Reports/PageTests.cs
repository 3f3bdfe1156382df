using Pickwalk.Reports;

namespace Pickwalk.Tests.Reports;

public class PageTests
{
    internal const string Hostile = "</script><img src=x onerror=\"document.title='hit'\"><b id=planted>&amp;'\u0001";

    [Fact]
    public async Task A_batch_is_chosen_by_mouse_keyboard_search_and_timeline()
    {
        using var desk = new CliFolder();
        desk.Run("solve examples/site/orders.csv --speed 1 --pickers 2 --from 08:00 --iterations 9000 --out ./r.html --out ./plan.json");
        var plan = Formats.PlanJson.Read(Make.File(desk.Read("plan.json"), "plan"));
        string address = new Uri(desk.PathOf("r.html")).AbsoluteUri;
        await using var browser = await Browser.Open(address);
        var page = browser.Page;

        await page.ClickAsync("#batches button >> nth=1");
        await browser.Expect("#title").ToHaveTextAsync("Batch 2");
        await browser.Expect("#picks td:nth-child(2) b").ToHaveTextAsync(plan.Batches[1].Stops.Select(stop => stop.Location));
        await browser.Expect("#route .stop").ToHaveCountAsync(plan.Batches[1].Stops.DistinctBy(stop => stop.Location[..4]).Count());

        await page.Keyboard.PressAsync("ArrowDown");
        await browser.Expect("#title").ToHaveTextAsync("Batch 3");
        await page.ClickAsync("#timeline button >> nth=0");
        await browser.Expect("#title").ToHaveTextAsync("Batch 1");

        await page.FillAsync("#search", "so-2013");
        await browser.Expect("#batches button:visible").ToHaveCountAsync(1);
        await browser.Expect("#title").ToHaveTextAsync($"Batch {plan.Batches.Single(batch => batch.Orders.Contains("SO-2013")).Number}");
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
        using var desk = new CliFolder();
        var problem = HostileProblem(hasMap);
        using (var file = File.Create(desk.PathOf("r.html")))
        {
            new PlanReport(problem, Solver.Solve(problem, Make.Quick)).WriteHtml(file);
        }

        await using var browser = await Browser.Open(new Uri(desk.PathOf("r.html")).AbsoluteUri);
        await browser.Page.FillAsync("#search", "<img");

        await browser.Expect("#picks").ToContainTextAsync(Hostile[..^1]);
        await browser.Expect(".exceptions").ToContainTextAsync(Hostile[..^1]);
        await browser.Expect("img, #planted").ToHaveCountAsync(0);
        await browser.Expect("#map").ToHaveCountAsync(hasMap ? 1 : 0);
        Assert.Equal("Pick plan", await browser.Page.TitleAsync());
        Assert.Empty(browser.Errors);
        Assert.Single(browser.Requests);
    }

    internal static Problem HostileProblem(bool hasMap)
    {
        var graph = new GraphWarehouse([new("dock", Hostile, 5)], "dock")
        {
            Points = hasMap ? new Dictionary<string, FloorPoint> { ["dock"] = default, [Hostile] = new(3, 4) } : [],
        };
        Order[] orders =
            [new(Hostile, [new(Hostile, Hostile) { Name = Hostile }]) { Group = Hostile }, new(Hostile + 2, [new("P", Hostile + 3)])];
        return new Problem(graph, Make.Cart("orders", 2) with { Name = Hostile }, orders);
    }
}
