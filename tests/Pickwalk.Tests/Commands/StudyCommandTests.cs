using System.Xml.Linq;
using Pickwalk.Formats;

namespace Pickwalk.Tests.Commands;

/// <summary>The commands generate and experiment, which repeat the paper's study.</summary>
public sealed class StudyCommandTests : IDisposable
{
    private const string Study = "experiment --out ./. --time-limit 0.02 --seeds 10";

    private readonly CliFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData(1, 3, 3, 10)]
    [InlineData(2, 5, 3, 10)]
    [InlineData(3, 3, 3, 20)]
    [InlineData(4, 5, 3, 20)]
    [InlineData(5, 3, 5, 10)]
    [InlineData(6, 5, 5, 10)]
    [InlineData(7, 3, 5, 20)]
    [InlineData(8, 5, 5, 20)]
    public void A_generated_problem_follows_table_1(int scenario, int maxLines, int maxWeight, int capacity)
    {
        folder.Run($"generate --scenario {scenario} --orders 500 --seed 10 --out ./problem.json");
        var problem = ProblemFile.Read(Make.File(folder.Read("problem.json"), "problem.json")).Problem;

        Assert.Equal((500, capacity), (problem.Orders.Length, problem.Carts[0].Capacity["weight"]));
        var lineCounts = problem.Orders.Select(order => order.Lines.Length);
        var weights = problem.Orders.Select(order => (int)order.Load["weight"]);
        Assert.Equal(Enumerable.Range(1, maxLines), lineCounts.Distinct().Order());
        Assert.Equal(Enumerable.Range(1, maxWeight), weights.Distinct().Order());
        Assert.Equal(100, problem.Orders.SelectMany(order => order.Lines).DistinctBy(line => line.Location).Count());
        Assert.Equal(0, folder.Run("solve ./problem.json --algorithm none --initial bfd").Exit);
    }

    [Fact]
    public void The_seed_alone_decides_a_problem()
    {
        string Generate(int seed) => folder.Run($"generate --scenario 4 --orders 10 --seed {seed}").Output;

        Assert.Equal(Generate(10), Generate(10));
        Assert.NotEqual(Generate(10), Generate(20));
    }

    [Fact]
    public void A_study_writes_every_table_and_figure()
    {
        var (exit, _, error) = folder.Run($"{Study} --scenarios 1,8 --orders 40,80");

        Assert.Equal(0, exit);
        Assert.Contains("36 of 36 runs done", error);
        Assert.All(
            Enumerable.Range(3, 5),
            table => Assert.InRange(folder.Read($"table-{table}.csv").Count('\n'), 3, 5));
        Assert.All(
            Enumerable.Range(4, 4),
            figure => Assert.Equal("svg", XDocument.Parse(folder.Read($"figure-{figure}.svg")).Root!.Name.LocalName));
        Assert.Contains("had 0.02 s a run", folder.Read("report.html"));

        folder.Run($"{Study} --scenarios 1,8 --orders 80");

        Assert.DoesNotContain("table-6.csv", folder.Files);
    }

    [Fact]
    public void A_study_resumes_after_a_line_that_was_cut_off()
    {
        folder.Run($"{Study} --scenarios 3 --orders 10");
        string kept = folder.Read("runs.jsonl")[..^20];
        folder.Write("runs.jsonl", kept);

        var (exit, _, error) = folder.Run($"{Study} --scenarios 3 --orders 10");

        Assert.Equal(0, exit);
        Assert.Contains("7 of 8 runs done", error);
        Assert.StartsWith(kept, folder.Read("runs.jsonl"));
        Assert.Equal(9, folder.Read("runs.jsonl").Count('\n'));
        Assert.DoesNotContain("NaN", folder.Read("report.html"));
    }

    [Theory]
    [InlineData("generate --scenario 9 --orders 5", "--scenario is '9'. Give a whole number from 1 to 8.")]
    [InlineData("generate --scenario 1", "'--orders' is required")]
    [InlineData("experiment --out ./study --scenarios 1,x", "--scenarios is '1,x'")]
    [InlineData("experiment --out examples/orders.csv", "cannot be written")]
    [InlineData("solve examples/problem.json --sa-k 2", "Add --algorithm sa")]
    [InlineData("solve examples/problem.json --algorithm sa --sa-beta 0", "--sa-beta is '0'")]
    [InlineData("solve examples/problem.json --algorithm sa --sa-start-temperature 0.01", "below its end")]
    [InlineData("solve examples/problem.json --algorithm model --routing return", "default search")]
    public void Bad_usage_gives_exit_2(string command, string message)
    {
        var (exit, _, error) = folder.Run(command);

        Assert.Equal(2, exit);
        Assert.Contains(message, error);
        Assert.Empty(folder.Files);
    }
}
