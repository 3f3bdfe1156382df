using Pickwalk.Experiments.Setup;
using Pickwalk.Formats;
using Pickwalk.Formats.Input;
using Pickwalk.Tests.Serving;

namespace Pickwalk.Tests.Options;

/// <summary>Problems and plans are written as JSON and read back without loss.</summary>
public class RoundTripTests
{
    private static readonly Problem[] Problems =
        [.. Enumerable.Range(1, 400).Select(seed => new ArbitraryProblem(seed).Problem())];

    [Fact]
    public void Every_problem_survives_writing_and_reading() => Assert.All(Problems, problem =>
    {
        string written = Make.Text(problem, ProblemJson.Write);

        var read = ProblemJson.Read(Make.File(written, "problem.json"));

        Assert.Equal(ModelValues.Of(problem), ModelValues.Of(read));
        Assert.Equal(written, Make.Text(read, ProblemJson.Write));
    });

    [Fact]
    public void The_random_problems_vary_every_public_property_of_the_model()
    {
        var varied = ModelValues.ValuesByProperty(Problems).Where(entry => entry.Value.Count > 1);

        Assert.Empty(ModelValues.PropertiesReachableFrom(typeof(Problem)).Except(varied.Select(entry => entry.Key)));
    }

    [Fact]
    public void Reading_depends_on_neither_the_clock_nor_the_time_zone() => Assert.All(Problems, problem =>
    {
        var file = Make.File(Make.Text(problem, ProblemJson.Write), "problem.json");

        var read = ProblemFile.Read(file, new ReadOptions { Clock = new ClockInTheFuture() });

        Assert.Equal(ModelValues.Of(problem), ModelValues.Of(read.Problem));
        Assert.Empty(read.Warnings);
    });

    [Fact]
    public void A_generated_problem_is_written_without_new_fields_and_survives()
    {
        var problem = Scenario.Of(3).Generate(orders: 20, seed: 1);
        using var stream = new MemoryStream();

        ProblemJson.Write(problem, stream);

        Assert.DoesNotContain("exact", Make.Text(problem, ProblemJson.Write));
        Assert.Equal(ModelValues.Of(problem), ModelValues.Of(ProblemJson.Read(new MemoryStream(stream.ToArray()))));
    }

    [Fact]
    public void Solve_accepts_a_written_problem_and_options_still_replace_its_rules()
    {
        using var folder = new CliFolder();
        var problem = ProblemJson.Read(Make.File(File.ReadAllBytes(Folders.Example("rules.json")), "rules.json"));
        folder.Write("problem.json", Make.Text(problem, ProblemJson.Write));

        string original = folder.Run("solve examples/rules.json --iterations 200 --pickers 1 --out -").Output;
        string copy = folder.Run("solve ./problem.json --iterations 200 --pickers 1 --out -").Output;

        var (expected, actual) = (ReadPlan(original), ReadPlan(copy));
        Assert.Equal((expected.Distance, expected.Time), (actual.Distance, actual.Time));
        Assert.Equal([1], actual.Batches.Select(batch => batch.Picker).Distinct());
    }

    [Fact]
    public async Task The_HTTP_API_plans_a_written_problem_as_the_library_does()
    {
        using var folder = new CliFolder();
        using var node = new Node(folder);
        var problem = ProblemJson.Read(Make.File(File.ReadAllBytes(Folders.Example("rules.json")), "rules.json"));
        using var body = Node.JsonBody(Make.Text(problem, ProblemJson.Write));

        var reply = await node.Http.PostAsync("/v1/solve?iterations=200&threads=1", body);

        var expected = Solver.Solve(problem, new SolveOptions { Iterations = 200, Threads = 1 });
        Assert.Equal(Make.Text(expected, PlanJson.Write), await reply.Content.ReadAsStringAsync());
    }

    [Fact]
    public void The_writer_passes_a_large_problem_on_in_small_pieces()
    {
        var orders = Enumerable.Range(1, 20_000).Select(id => Make.Order($"{id}", "1-1"));
        using var stream = new WriteSizeStream();

        ProblemJson.Write(new Problem(Make.Warehouse, Cart.Unlimited, orders), stream);

        Assert.InRange(stream.LargestWrite, 1, stream.Length / 10);
    }

    [Fact]
    public void Text_that_is_not_valid_Unicode_is_refused_rather_than_changed()
    {
        var problem = new Problem(Make.Warehouse, Cart.Unlimited, [Make.Order("A\uD800", "1-1")]);

        Assert.Throws<InvalidProblemException>(() => ProblemJson.Write(problem, Stream.Null));
    }

    [Fact]
    public void Every_plan_survives_writing_and_reading() => Assert.All(Enumerable.Range(1, 200), seed =>
    {
        var plan = new ArbitraryProblem(seed).Plan();

        Assert.Equal(ModelValues.Of(plan), ModelValues.Of(ReadPlan(Make.Text(plan, PlanJson.Write))));
    });

    private static Plan ReadPlan(string json) => PlanJson.Read(Make.File(json, "plan.json"));

    private sealed class ClockInTheFuture : TimeProvider
    {
        public override TimeZoneInfo LocalTimeZone => TimeZoneInfo.FindSystemTimeZoneById("Pacific/Auckland");

        public override DateTimeOffset GetUtcNow() => new(2500, 6, 1, 12, 0, 0, TimeSpan.Zero);
    }

    private sealed class WriteSizeStream : MemoryStream
    {
        public long LargestWrite { get; private set; }

        public override void Write(ReadOnlySpan<byte> buffer)
        {
            LargestWrite = Math.Max(LargestWrite, buffer.Length);
            base.Write(buffer);
        }
    }
}
