using System.Diagnostics;
using System.Text;
using System.Text.Json.Nodes;
using Pickwalk.Application;
using Pickwalk.Application.Requests;
using Pickwalk.Cli;
using Pickwalk.Cli.Output;
using Pickwalk.Server.Setup;
using Pickwalk.Server.Solving;
using Pickwalk.Server.Storage;
using Pickwalk.Server.Submissions;

namespace Pickwalk.Tests.Application;

/// <summary>
/// The same request gives the same plan from the command line, from a direct solve and from a stored job. All three run
/// in this process, so that they can be given the same clock.
/// </summary>
public sealed class SamePlanTests : IDisposable
{
    // The time limit is far too short for any search. It must not apply, since the requests give iterations.
    private const string Settings = """
        { "warehouse": { "kind": "aisles", "aisles": 8, "aisleSpacing": 3, "baysPerBlock": [20], "bayLength": 1,
                         "endClearance": 1, "locationCode": "{aisle}-{bay}" },
          "carts": [{ "capacity": { "orders": 4 } }],
          "rules": { "pickers": 2, "timing": { "speed": 1, "batch": 60 }, "from": "2027-03-04 08:00+01:00" },
          "timeLimit": 0.001 }
        """;

    private static readonly DateTimeOffset ShiftStart = new(2027, 3, 4, 8, 0, 0, TimeSpan.FromHours(1));

    private readonly CliFolder folder = new();

    public SamePlanTests()
    {
        folder.Write("settings.json", Settings);
        folder.Write("morning.csv", OrdersTable(count: 24));
        folder.Write("later.csv", OrdersTable(count: 40));
    }

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("", "")]
    [InlineData("--seed 7 --routing s-shape", "&seed=7&routing=s-shape")]
    [InlineData("--algorithm none --initial bfd", "&algorithm=none&initial=bfd")]
    public async Task A_table_with_settings_gives_the_same_plan(string flags, string query)
    {
        string plan = SolveOnCommandLine($"./later.csv {flags}", ShiftStart);

        await AssertSameOnServer(plan, new([Orders("later.csv"), SettingsPart()], query, ShiftStart));
    }

    [Fact]
    public async Task Both_plans_keep_the_warnings_from_reading()
    {
        folder.Write("no-quantity.csv", "order,sku,location\n1,MUG,1-1\n2,JAR,2-2\n");

        string plan = SolveOnCommandLine("./no-quantity.csv", ShiftStart);
        string[] serverPlans = await SolveOnServer(new([Orders("no-quantity.csv"), SettingsPart()], "", ShiftStart));

        var warnings = serverPlans.Prepend(plan).Select(json => JsonNode.Parse(json)!["diagnostics"]![0]!).ToList();
        Assert.All(warnings, warning => Assert.Equal("column-missing", (string?)warning["code"]));
        Assert.All(warnings, warning => Assert.Equal("no-quantity.csv", (string?)warning["file"]));
        Assert.Equal([true, false, false], warnings.Select(warning => $"{warning["remedy"]}".Contains("--columns")));
    }

    [Theory]
    [InlineData(null, 45)]
    [InlineData("2027-03-04 09:30+01:00", 90)]
    [InlineData("+50min", 50)]
    public async Task Planning_again_gives_the_same_schedule_and_starts_no_batch_in_the_past(string? from, int minutes)
    {
        string earlierPlan = SolveOnCommandLine("./morning.csv", ShiftStart);
        folder.Write("earlier.json", earlierPlan);
        var now = ShiftStart.AddMinutes(45);
        List<Upload> uploads =
        [
            Orders("later.csv"),
            SettingsPart(),
            Part(Upload.Earlier, $$"""{ "plan": {{earlierPlan}}, "started": [1, 2] }"""),
        ];
        if (from is not null)
        {
            uploads.Add(Part(Upload.From, from));
        }

        string plan = SolveOnCommandLine("./later.csv --earlier ./earlier.json --started 1-2", now, from);

        await AssertSameOnServer(plan, new(uploads, "", now));
        var newBatches = JsonNode.Parse(plan)!["batches"]!.AsArray().Where(batch => (int)batch!["number"]! > 2);
        Assert.Equal(minutes * 60, newBatches.Min(batch => (double)batch!["start"]!));
    }

    private static string OrdersTable(int count) => "order,sku,location,quantity\n" + string.Concat(
        Enumerable.Range(1, count).Select(id => $"{id},P{id},{(id * 5 % 8) + 1}-{(id * 7 % 20) + 1},1\n"));

    private static Upload Part(string part, string text) => new(part, part, Encoding.UTF8.GetBytes(text));

    private static Upload SettingsPart() => Part(Upload.Settings, Settings);

    private static async Task AssertSameOnServer(string expectedPlan, Submission submission) =>
        Assert.All(await SolveOnServer(submission), plan => Assert.Equal(expectedPlan, plan));

    // Returns the plan of a direct solve, and that of a job, whose request goes through its stored form.
    private static async Task<string[]> SolveOnServer(Submission submission)
    {
        var options = new ServerOptions();
        string query = "?iterations=3000" + submission.Query;
        var request = new SubmissionLoader(options).Load(submission with { Query = query });
        var planner = new ServerPlanner(options);
        var plans = await Task.WhenAll(
            planner.SolveAsync(request, Stopwatch.StartNew(), progress: null),
            planner.SolveAsync(StoredRequest.Of(request).ToRequest(), Stopwatch.StartNew(), progress: null));
        return [.. plans.Select(plan => Encoding.UTF8.GetString(PlanExporter.ToJson(plan)))];
    }

    private Upload Orders(string name) => new(Upload.Orders, name, File.ReadAllBytes(folder.PathOf(name)));

    private string SolveOnCommandLine(string flags, DateTimeOffset now, string? from = null)
    {
        using var errors = new StringWriter();
        using var output = new MemoryStream();
        var terminal = new Terminal(Stream.Null, TextWriter.Null, errors, output, isInteractive: false, TimeSpan.Zero)
        {
            Clock = new FixedClock(now),
        };
        string[] arguments = folder.Arguments($"solve {flags} --settings ./settings.json --iterations 3000 --out -");

        int exitCode = CommandLine.Run(from is null ? arguments : [.. arguments, "--from", from], terminal);

        Assert.True(exitCode == 0, errors.ToString());
        return Encoding.UTF8.GetString(output.ToArray());
    }
}
