using Pickwalk.Experiments.Setup;

namespace Pickwalk.Tests.Paper;

/// <summary>The integer model of Wu, Cheng and Liu (2022), against brute force.</summary>
public class IntegerModelTests
{
    private static readonly SolveOptions Model = new() { Algorithm = Algorithm.IntegerModel };

    public static TheoryData<int> Seeds => Make.Seeds(15);

    [Theory]
    [MemberData(nameof(Seeds))]
    public void The_model_proves_what_brute_force_finds(int seed)
    {
        var random = new RandomProblems(seed);
        var problem = random.Problem(blocks: random.Next(1, 7), orders: random.Next(1, 6), maxLines: 2);

        var plan = Solver.Solve(problem, Model);

        Reference.AssertClose(Reference.OptimalDistance(problem, RoutingPolicy.Optimal), plan.Distance);
        Assert.InRange(plan.LowerBound!.Value, plan.Distance * (1 - 1e-4), plan.Distance);
        Assert.Equal(plan.LowerBound == plan.Distance, plan.Optimal);

        // Lengths with many digits have to be rounded for the solver. All others must give a proof.
        var warehouse = (AisleWarehouse)problem.Warehouse;
        double[] lengths =
            [.. warehouse.AisleSpacing, warehouse.BayLength, warehouse.EndClearance, warehouse.Depot.Distance];
        Assert.True(plan.Optimal || lengths.Any(length => !double.IsInteger(4 * length)));
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Loads_of_eleven_digits_give_a_feasible_plan_and_a_true_bound(int seed)
    {
        // Two orders fit together only if their last digits allow it.
        var random = new RandomProblems(seed);
        var orders = Enumerable.Range(1, 4)
            .Select(id =>
                Make.OrderWithWeight($"{id}", 0.5m + (random.Next(-3, 4) * 1e-11m), $"{id}-{random.Next(1, 11)}"));
        var problem = new Problem(Make.Warehouse, Make.Cart("weight", 1), [.. orders]);
        double optimum = Reference.OptimalDistance(problem, RoutingPolicy.Optimal);

        var plan = Solver.Solve(problem, Model);

        Assert.InRange(optimum, plan.LowerBound ?? 0, plan.Distance);
    }

    [Theory]
    [InlineData(600_000_000_000, 900_000_000_000, 300_000_000_000)]
    [InlineData(0, 0, 1)]
    [InlineData(1L << 31, 1, 3)]
    public void Coefficients_are_divided_exactly_unless_their_sum_stays_too_large(long a, long b, long divisor) =>
        Assert.Equal(divisor, Bounds.CoefficientScaling.DivisorOf([a, b]));

    [Fact]
    public void A_model_that_is_stopped_early_gives_a_plan_and_claims_no_proof()
    {
        var problem = Scenario.Of(8).Generate(10, 1);
        using var source = new CancellationTokenSource();

        var plan =
            Solver.Solve(problem, Model, new ProgressListener<SolveProgress>(_ => source.Cancel()), source.Token);

        Assert.False(plan.Optimal || plan.RoutesProvenShortest);
        Assert.InRange(plan.LowerBound ?? 0, 0, Solver.Solve(problem, Make.Quick).Distance);
    }

    [Fact]
    public void No_orders_need_no_walk() =>
        Assert.Empty(Solver.Solve(new Problem(Make.Warehouse, Cart.Unlimited, []), Model).Batches);

    [Theory]
    [InlineData(80, RoutingPolicy.Optimal, "too large")]
    [InlineData(3, RoutingPolicy.SShape, "its own routes")]
    public void What_it_cannot_serve_is_sent_to_the_default_search(int orders, RoutingPolicy policy, string reason)
    {
        var error = Assert.Throws<InvalidProblemException>(
            () => Solver.Solve(Scenario.Of(1).Generate(orders, 1), Model with { Routing = policy }));

        Assert.Contains(reason, error.Reason);
        Assert.Contains("default search", error.Reason);
    }
}
