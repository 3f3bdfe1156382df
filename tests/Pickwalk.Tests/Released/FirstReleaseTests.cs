using System.Text.Json.Nodes;
using Pickwalk.Formats;
using Pickwalk.Formats.Input;

namespace Pickwalk.Tests.Released;

/// <summary>
/// The problem, plan and settings that version 1.0.0 stored must always open without loss. The files in the folder
/// named 1 are never edited.
/// </summary>
public class FirstReleaseTests
{
    [Fact]
    public void A_problem_opens()
    {
        var problem = ProblemFile.Read(Open("problem.json")).Problem;
        var rules = problem.Rules;
        var orders = problem.Orders;
        var truck = problem.Carts[1];

        Assert.Equal(("truck", 200, 2, 1), (truck.Name, truck.Capacity["weight"], truck.Speed, truck.Trips));
        Assert.Equal((10, Oversize.Split, 2), (rules.Tote["weight"], rules.Oversize, rules.Pickers));
        Assert.Equal(new DateTimeOffset(2027, 3, 4, 7, 0, 0, TimeSpan.Zero), rules.Origin);
        Assert.Equal([new("MUG", "A-2", 3), new("MUG", "C-7", 20)], rules.Stock);
        Assert.Equal((300, 1), (orders[0].Due?.TotalSeconds, orders[0].Priority));
        Assert.Equal(("freight", 120), (orders[1].Group, orders[2].Release?.TotalSeconds));

        // The rugs have a batch of their own, on the truck. Its seconds are for the set-up, a walk of 36 at a speed of
        // 2, a stop at a slow location, a line of a slow product, and six units.
        var rugs = Solver.Solve(problem, Make.Quick).Batches.Single(batch => batch.Group is "freight");
        Assert.Equal(60 + 18 + (5 + 20) + (3 + 30) + 6, rugs.Time?.TotalSeconds);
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

        var storedValues = Leaves(JsonNode.Parse(File.ReadAllText(PathOf("plan.json"))));
        Assert.Empty(storedValues.Except(Leaves(JsonNode.Parse(rewritten))).Except(["$.formatVersion = 1"]));
    }

    [Fact]
    public void Settings_open()
    {
        var settings = Settings.Read(Open("settings.json"), Open);

        var problem = ProblemFile.Read(Open("orders.csv"), settings.Reading).Problem;

        Assert.Equal((RoutingPolicy.Return, 2), (settings.Solving.Routing, settings.Solving.TimeLimit?.Seconds));
        Assert.Equal(("picks.pdf", PaperSize.Letter), (settings.Outputs[0], settings.Paper));
        Assert.Equal(("Open", 1250), (settings.Reading.Sheets["orders"], settings.Reading.Encoding?.CodePage));
        Assert.Equal((TimeSpan.FromHours(1), 0.3m, "post"),
            (problem.Orders[0].Due, problem.Orders[0].Lines[0].Weight, problem.Orders[0].Lines[0].Group));
        Assert.Equal(TimeSpan.FromSeconds(120 + (38 / 2)), Solver.Solve(problem, settings.Solving).Time);
    }

    private static string PathOf(string name) =>
        Path.Combine(Folders.Repository, "tests", "Pickwalk.Tests", "Released", "1", name);

    private static InputFile Open(string name) => Make.File(File.ReadAllBytes(PathOf(name)), name);
}
