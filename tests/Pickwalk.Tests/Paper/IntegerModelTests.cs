using Pickwalk.Experiments;

namespace Pickwalk.Tests.Paper;

public class IntegerModelTests
{
    private static readonly SolveOptions Model = new() { Algorithm = Algorithm.IntegerModel };

    public static TheoryData<int> Seeds => Make.Seeds(15);

    [Theory]
    [MemberData(nameof(Seeds))]
    public void The_model_proves_what_brute_force_finds(int seed)
    {
        var chance = new RandomProblems(seed);
        var problem = chance.Problem(blocks: chance.Next(1, 7), orders: chance.Next(1, 6), mostLines: 2);

        var plan = Solver.Solve(problem, Model);

        Reference.AssertClose(Reference.BestPlan(problem, RoutingPolicy.Optimal), plan.Distance);
        Assert.Equal((true, plan.Distance), (plan.Optimal, plan.LowerBound));
    }

    [Fact]
    public void A_model_that_is_stopped_early_gives_a_plan_and_claims_no_proof()
    {
        var problem = Scenario.Of(8).Generate(10, 1);
        using var source = new CancellationTokenSource();

        var plan = Solver.Solve(problem, Model, new ProgressListener<SolveProgress>(_ => source.Cancel()), source.Token);

        Assert.False(plan.Optimal || plan.RoutesProvenShortest);
        Assert.InRange(plan.LowerBound ?? 0, 0, Solver.Solve(problem, Make.Quick).Distance);
    }

    [Fact]
    public void No_orders_need_no_walk() => Assert.Empty(Solver.Solve(new Problem(Make.Warehouse, Cart.Unlimited, []), Model).Batches);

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
