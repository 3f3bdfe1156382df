using System.Globalization;
using Pickwalk.Formats;
using Pickwalk.Formats.Input;

namespace Pickwalk.Tests.Solving;

/// <summary>Plans against the optima that others have published.</summary>
public class PublishedTests
{
    private const double Rounding = 1e-6;

    [Theory]
    [InlineData("routes", 96, 0)]
    [InlineData("tiny", 45, 0)]
    [InlineData("policies", 25, 0.015)]
    [InlineData("deadlines", 30, 0.03)]
    [InlineData("scattered", 48, 0.005)]
    public void Plans_come_within_a_gap_of_the_published_optima_and_never_beat_them(string suite, int count, double gap)
    {
        double[] gaps = GapsToOptima(suite);

        Assert.Equal(count, gaps.Length);
        Assert.All(gaps, actual => Assert.InRange(actual, -Rounding, gap + Rounding));
    }

    // For each case of a suite, the fraction by which the plan is above the optimum.
    private static double[] GapsToOptima(string suite) =>
    [
        .. File.ReadLines(Folders.Published("benchmarks/references.csv"))
            .Select(line => line.Split(','))
            .Where(row => row[0] == suite)
            .Select(row => (Solve(file: row[1], row[2]) / double.Parse(row[3], CultureInfo.InvariantCulture)) - 1),
    ];

    // The option is empty, or has the form "--routing s-shape".
    private static double Solve(string file, string option)
    {
        var routing = option is ""
            ? RoutingPolicy.Optimal
            : Enum.Parse<RoutingPolicy>(option.Split(' ')[1].Replace("-", ""), ignoreCase: true);
        using var stream = File.OpenRead(Folders.Published("benchmarks/" + file));
        var problem = ProblemFile.Read(new InputFile(stream, file)).Problem;
        var plan = Solver.Solve(problem, Make.Quick with { Routing = routing, Iterations = 60_000 });

        Assert.Empty(plan.Late);
        return plan.Time?.TotalSeconds ?? plan.Distance;
    }
}
