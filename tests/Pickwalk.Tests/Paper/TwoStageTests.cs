using Pickwalk.Experiments.Setup;
using Pickwalk.Formats;
using Pickwalk.Support;
using Pickwalk.TwoStage;
using Pickwalk.Waves;

namespace Pickwalk.Tests.Paper;

/// <summary>The two-stage annealing and variable neighbourhood search of Wu, Cheng and Liu (2022).</summary>
public class TwoStageTests
{
    public static TheoryData<Algorithm> Methods =>
        [Algorithm.SimulatedAnnealing, Algorithm.VariableNeighbourhoodSearch];

    [Theory]
    [MemberData(nameof(Methods))]
    public void A_method_solves_small_problems_in_random_warehouses_and_claims_no_proof(Algorithm algorithm)
    {
        var random = new RandomProblems(3);
        foreach (var policy in Enumerable.Repeat(RoutingPolicy.Optimal, 3).Append(RoutingPolicy.LargestGap))
        {
            var problem = random.Problem(blocks: random.Next(1, 7), orders: 5, maxLines: 2);
            bool hasLongBays = problem.Warehouse is AisleWarehouse { BayLength: > 50 };
            var annealing = new AnnealingOptions { BoltzmannConstant = hasLongBays ? 10 : 0.1 };
            var plan = Solver.Solve(
                problem,
                new()
                {
                    Algorithm = algorithm,
                    Routing = policy,
                    Iterations = 400,
                    Annealing = annealing,
                    PerturbationFactor = 0.6,
                });

            Reference.AssertClose(Reference.OptimalDistance(problem, policy), plan.Distance);
            Assert.False(plan.RoutesProvenShortest || plan.Optimal);
        }
    }

    [Theory]
    [MemberData(nameof(Methods))]
    public void A_method_starts_from_bfd_unless_told_otherwise(Algorithm algorithm)
    {
        IEnumerable<string> Batches(Algorithm method, InitialBatching initial) =>
            Solver.Solve(
                Scenario.Of(6).Generate(20, 1),
                new() { Algorithm = method, Initial = initial, Iterations = 0 })
            .Batches.Select(batch => string.Join(' ', batch.Orders));

        Assert.Equal(
            Batches(Algorithm.None, InitialBatching.BestFitDecreasing), Batches(algorithm, InitialBatching.Auto));
        Assert.Equal(20, Batches(algorithm, InitialBatching.SingleOrder).Count());
    }

    [Theory]
    [MemberData(nameof(Methods))]
    public void A_method_follows_its_seed(Algorithm algorithm)
    {
        long iterations = algorithm == Algorithm.SimulatedAnnealing ? 100 : 20_000;
        string Solve(int seed) =>
            Make.Text(
                Solver.Solve(
                    Scenario.Of(6)
                        .Generate(30, 1), new() { Algorithm = algorithm, Seed = seed, Iterations = iterations }),
                PlanJson.Write);

        Assert.Equal(Solve(1), Solve(1));
        Assert.NotEqual(Solve(1), Solve(2));
    }

    [Theory]
    [MemberData(nameof(Methods))]
    public void A_method_stops_at_its_time_limit_and_when_cancelled(Algorithm algorithm)
    {
        var (problem, clock) = (Scenario.Of(6).Generate(30, 1), new TickingClock());
        using var source = new CancellationTokenSource();
        List<double> reported = [];
        var listener = new ProgressListener<SolveProgress>(report =>
        {
            reported.Add(report.Distance);
            source.Cancel();
        });

        Solver.Solve(problem, new() { Algorithm = algorithm, TimeLimit = TimeSpan.FromSeconds(1), Clock = clock });
        var plan = Solver.Solve(problem, new() { Algorithm = algorithm }, listener, source.Token);

        Assert.InRange(clock.Elapsed.TotalMilliseconds, 900, 1020);
        Assert.Equal([plan.Distance], reported);
    }

    [Fact]
    public void Insertions_and_swaps_cost_what_walking_the_new_route_costs()
    {
        var random = new RandomProblems(1);
        var wave = new Wave(random.Problem(blocks: 2, orders: 4, maxLines: 4));
        var route = new StopSequence(wave);
        route.Reset([0, 1, 2, 3]);
        foreach (var (a, b) in Enumerable.Range(1, route.StopCount)
            .SelectMany(a => Enumerable.Range(1, route.StopCount).Where(b => b != a).Select(b => (a, b))))
        {
            route.Insert(a, b, route.InsertionChange(a, b));
            route.Swap(a, b, route.SwapChange(a, b));

            Assert.Equal(wave.Layout.TourLength(wave.PlacesAt(route.ToRoute().Locations)), route.Length);
        }
    }

    // 1/T grows by β at each cooling, from 0.0001: it passes 1/20 at the 50th.
    [Theory]
    [InlineData(20, 100, 50 * 10)]
    [InlineData(0.1, 100, 100 * 10)]
    [InlineData(0.1, 7, 7 * 10)]
    public void Annealing_stops_at_its_end_temperature_or_when_its_patience_runs_out(
        double end, int patience, int changes)
    {
        var cooling = new TwoStageCooling(
            new() { EndTemperature = end, CoolingsWithoutImprovement = patience },
            chainLength: 10, itemCount: 5, tickLength: 1, new Rng(1));

        Assert.Equal(
            changes, Enumerable.Range(0, 10_000).TakeWhile(_ => !cooling.IsFinished).Count(_ => cooling.Accepts(0)));
    }

    [Fact]
    public void A_change_for_the_worse_is_made_with_boltzmanns_probability()
    {
        var cooling = new TwoStageCooling(
            new() { StartTemperature = 8, BoltzmannConstant = 0.5 },
            chainLength: int.MaxValue, itemCount: 1000, tickLength: 0.5, new Rng(1));

        Assert.Equal(Math.Exp(-3.0 / 4), Enumerable.Range(0, 20_000).Average(_ => cooling.Accepts(6) ? 1 : 0), 0.01);
    }
}
