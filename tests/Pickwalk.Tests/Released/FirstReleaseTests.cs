using System.Text.Json.Nodes;
using Pickwalk.Formats;
using Pickwalk.Formats.Input;
using Pickwalk.Tests.Serving;

namespace Pickwalk.Tests.Released;

/// <summary>What version 1 of each format stored must open whole, for good. The files in the folder 1 are never edited.</summary>
public class FirstReleaseTests
{
    private const string DoneJob = "01a2a1c96668778883ceacf1464a493f", InterruptedJob = "01a2a1c97cd57d298f31360933193b60";

    [Fact]
    public void A_problem_opens()
    {
        var problem = ProblemFile.Read(Open("problem.json")).Problem;
        var (rules, orders) = (problem.Rules, problem.Orders);

        Assert.Equal(("truck", 200, 2, 1),
            (problem.Carts[1].Name, problem.Carts[1].Capacity["weight"], problem.Carts[1].Speed, problem.Carts[1].Trips));
        Assert.Equal((10, Oversize.Split, 2), (rules.Tote["weight"], rules.Oversize, rules.Pickers));
        Assert.Equal(new DateTimeOffset(2027, 3, 4, 7, 0, 0, TimeSpan.Zero), rules.Origin);
        Assert.Equal([new("MUG", "A-2", 3), new("MUG", "C-7", 20)], rules.Stock);
        Assert.Equal(
            (300, 1, "freight", 120), (orders[0].Due?.TotalSeconds, orders[0].Priority, orders[1].Group, orders[2].Release?.TotalSeconds));

        // The rugs have a batch of their own, on the truck: 60 s to set up, 36 to walk at a speed of 2, and a stop with a line of six
        // units.
        Assert.Equal(60 + 18 + (5 + 20) + (3 + 30) + 6, Solver.Solve(problem, Make.Quick).Batches.Single(batch => batch.Group is "freight")
            .Time?.TotalSeconds);
    }

    [Fact]
    public void A_plan_opens_and_loses_no_field()
    {
        static IEnumerable<string> Leaves(JsonNode? node) => node switch
        {
            JsonObject fields => fields.SelectMany(field => Leaves(field.Value)),
            JsonArray items => items.SelectMany(Leaves),
            _ => [$"{node!.GetPath()} = {node}"],
        };

        string rewritten = Make.Text(PlanJson.Read(Open("plan.json")), PlanJson.Write);

        Assert.Empty(Leaves(JsonNode.Parse(File.ReadAllText(PathOf("plan.json")))).Except(Leaves(JsonNode.Parse(rewritten)))
            .Except(["$.formatVersion = 1"]));
    }

    [Fact]
    public void Settings_open()
    {
        var settings = Settings.Read(Open("settings.json"), Open);

        var problem = ProblemFile.Read(Open("orders.csv"), settings.Reading).Problem;

        Assert.Equal(
            (RoutingPolicy.Return, 2, PaperSize.Letter), (settings.Solving.Routing, settings.Solving.TimeLimit?.Seconds, settings.Paper));
        Assert.Equal(
            ("picks.pdf", "Open", 1250), (settings.Outputs[0], settings.Reading.Sheets["orders"], settings.Reading.Encoding?.CodePage));
        Assert.Equal((TimeSpan.FromHours(1), 0.3m, "post"),
            (problem.Orders[0].Due, problem.Orders[0].Lines[0].Weight, problem.Orders[0].Lines[0].Group));
        Assert.Equal(TimeSpan.FromSeconds(120 + (38 / 2)), Solver.Solve(problem, settings.Solving).Time);
    }

    [Fact]
    public async Task A_job_database_opens_and_its_interrupted_job_is_finished()
    {
        using var folder = new CliFolder();
        Directory.CreateDirectory(folder.PathOf("data"));
        Array.ForEach(["jobs.db", "queue.db"], name => File.Copy(PathOf(name), folder.PathOf("data/" + name)));

        using var node = new Node(folder, "--keep-days 36500");

        Assert.Equal(38, (double?)(await node.WaitForJob(DoneJob, "done"))["distance"]);
        Assert.Contains("Cart: trolley", await node.Http.GetStringAsync($"/v1/jobs/{DoneJob}/plan?format=svg"));
        Assert.Contains("products.csv", await node.Http.GetStringAsync("/page/site"));
        await node.WaitForJob(InterruptedJob, "done");
    }

    private static string PathOf(string name) => Path.Combine(Folders.Repository, "tests", "Pickwalk.Tests", "Released", "1", name);

    private static InputFile Open(string name) => Make.File(File.ReadAllBytes(PathOf(name)), name);
}
