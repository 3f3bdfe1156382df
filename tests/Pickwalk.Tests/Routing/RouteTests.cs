namespace Pickwalk.Tests.Routing;

/// <summary>Tests single routes in parallel aisles against brute force and the policies' definitions.</summary>
public class RouteTests
{
    public static MatrixTheoryData<int, int> BlocksAndSeeds => new([1, 2, 3, 4], [1, 2, 3]);

    public static MatrixTheoryData<RoutingPolicy, int> PoliciesAndBlocks =>
        new(Enum.GetValues<RoutingPolicy>()[1..], [1, 2, 6]);

    [Theory]
    [MemberData(nameof(BlocksAndSeeds))]
    public void A_route_is_as_short_as_brute_force_and_its_stops_walk_that_distance(int blocks, int seed)
    {
        var random = new RandomProblems((100 * blocks) + seed);
        for (int trial = 0; trial < 40; trial++)
        {
            var warehouse = random.Warehouse(blocks, maxBays: random.OneOf(3, 9, 90));
            string[] locations = [.. Enumerable.Range(0, random.Next(1, 10)).Select(_ => random.Location(warehouse))];
            var plan = Solver.Solve(Make.OneTour(warehouse, locations));

            var reference = new Reference(warehouse);
            Reference.AssertClose(reference.TourLength(locations, RoutingPolicy.Optimal), plan.Distance);
            Reference.AssertClose(
                reference.TourLengthInOrder(plan.Batches[0].Stops.Select(stop => stop.Location)), plan.Distance);
            Assert.True(plan.RoutesProvenShortest && plan.Optimal);
        }
    }

    [Theory]
    [MemberData(nameof(PoliciesAndBlocks))]
    public void A_policy_walks_what_its_definition_says(RoutingPolicy policy, int blocks)
    {
        var random = new RandomProblems((100 * blocks) + (int)policy);
        for (int trial = 0; trial < 60; trial++)
        {
            var warehouse = random.Warehouse(blocks, maxAisles: 12, maxBays: random.OneOf(3, 9, 40));
            string[] locations = [.. Enumerable.Range(0, random.Next(1, 14)).Select(_ => random.Location(warehouse))];
            var plan = Solver.Solve(Make.OneTour(warehouse, locations), new SolveOptions { Routing = policy });

            Reference.AssertClose(new Reference(warehouse).TourLength(locations, policy), plan.Distance);
            Assert.False(plan.RoutesProvenShortest);
        }
    }

    [Theory]
    [InlineData(9, 0, true)]
    [InlineData(13, 0.01, false)]
    public void Beyond_four_blocks_only_a_route_with_few_stops_is_called_proven(
        int stops, double tolerance, bool isProven)
    {
        var random = new RandomProblems(5);
        var warehouse = new AisleWarehouse(stops, [3], Enumerable.Repeat(5, 6), 1, 1);
        for (int trial = 0; trial < 20; trial++)
        {
            string[] locations = [.. Enumerable.Range(1, stops).Select(aisle => $"{aisle}-{random.Next(1, 31)}")];
            var plan = Solver.Solve(Make.OneTour(warehouse, locations));

            double optimum = new Reference(warehouse).TourLength(locations, RoutingPolicy.Optimal);
            Assert.InRange(plan.Distance / optimum, 1 - 1e-9, 1 + tolerance + 1e-9);
            Assert.Equal(isProven, plan.RoutesProvenShortest);
        }
    }

    [Fact]
    public void Location_order_sorts_as_people_do()
    {
        var warehouse = new AisleWarehouse(2, [3], [12], 1, 1);
        var plan = Solver.Solve(
            Make.OneTour(warehouse, "B-1", "A-10", "a-03", "A-2"),
            new SolveOptions { Routing = RoutingPolicy.LocationOrder });

        Assert.Equal(["A-2", "a-03", "A-10", "B-1"], plan.Batches[0].Stops.Select(stop => stop.Location));
    }
}
