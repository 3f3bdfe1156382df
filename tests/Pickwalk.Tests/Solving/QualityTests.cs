namespace Pickwalk.Tests.Solving;

/// <summary>The default search on problems whose optimum is known.</summary>
public class QualityTests
{
    public static MatrixTheoryData<RoutingPolicy, int> PoliciesAndBlocks =>
        new(Enum.GetValues<RoutingPolicy>(), [1, 2, 3]);

    [Theory]
    [MemberData(nameof(PoliciesAndBlocks))]
    public void A_small_plan_is_as_short_as_exhaustive_batching(RoutingPolicy policy, int blocks)
    {
        var random = new RandomProblems((10 * (int)policy) + blocks);
        for (int trial = 0; trial < 6; trial++)
        {
            var problem = random.Problem(blocks, orders: random.Next(2, 8), maxLines: 2);
            var plan = Solver.Solve(problem, Make.Quick with { Routing = policy, Iterations = 8000 });

            Reference.AssertClose(Reference.OptimalDistance(problem, policy), plan.Distance);
        }
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(6)]
    public void A_large_wave_comes_close_to_a_planted_optimum(int blocks)
    {
        // Four orders for each of 100 bays. No tour is shorter than the way to its furthest bay, so the best plan has
        // one batch for each bay.
        var warehouse = new AisleWarehouse(25, [3], Enumerable.Repeat(24 / blocks, blocks), 1, 1);
        string[] bays = [.. Enumerable.Range(0, 100).Select(i => $"{(i / 4) + 1}-{(6 * (i % 4)) + 3}")];
        Order[] orders = [.. Enumerable.Range(0, 400).Select(id => Make.Order($"{id}", bays[id % 100]))];
        new Random(1).Shuffle(orders);
        var options = Make.Quick with { Iterations = 600_000, Initial = InitialBatching.FirstCome };

        var plan = Solver.Solve(new Problem(warehouse, Make.Cart("orders", 4), orders), options);

        Assert.InRange(plan.Distance / bays.Sum(bay => new Reference(warehouse).TourLengthInOrder([bay])), 1, 1.03);
    }

    [Fact]
    public void Carts_are_filled_exactly_when_that_saves_a_batch()
    {
        decimal[] weights = [5, 5, 4, 4, 3, 3, 3, 3];
        var plan = Solver.Solve(
            new Problem(
                Make.Warehouse,
                Make.Cart("weight", 10), weights.Select((weight, id) => Make.OrderWithWeight($"{id}", weight))),
            Make.Quick);

        Assert.Equal(3, plan.Batches.Length);
    }

    [Fact]
    public void Orders_stay_apart_when_the_policy_makes_that_shorter()
    {
        var problem = new Problem(Make.Warehouse, Cart.Unlimited, [Make.Order("a", "1-1"), Make.Order("b", "2-1")]);
        var plan = Solver.Solve(problem, Make.Quick with { Routing = RoutingPolicy.SShape });

        Assert.Equal((2, 10), (plan.Batches.Length, plan.Distance));
    }
}
