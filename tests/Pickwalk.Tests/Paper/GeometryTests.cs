using Pickwalk.Checking;
using Pickwalk.Experiments.Setup;
using Pickwalk.Formats;
using Pickwalk.Formats.Input;

namespace Pickwalk.Tests.Paper;

/// <summary>The worked examples of Wu, Cheng and Liu (2022, section 3).</summary>
public class GeometryTests
{
    [Theory]
    [InlineData("3 6 8", 18)]
    [InlineData("62 74 80", 40)]
    [InlineData("2 3 4 6 7", 16)]
    [InlineData("67 74 80", 46)]
    [InlineData("61 62 76 80", 40)]
    [InlineData("2 3 4 6 7 8", 18)]
    [InlineData("61 62 67 74 76 80", 46)]
    [InlineData("37 64 21 19 43", 78)]
    [InlineData("19 37 21 43 64", 56)]
    public void A_walk_in_the_order_given_has_its_length(string locations, double metres)
    {
        var stops = locations.Split(' ').Select(location => new PickStop(location, [new Pick("1", "P" + location, 1)]));
        var plan = new Plan([new Batch(["1"], stops, metres)], [], metres);

        Assert.Empty(PlanChecker.Check(Make.OneTour(Scenario.Warehouse, locations.Split(' ')), plan).Violations);
    }

    [Theory]
    [InlineData("61 62 67 74 76 80", 40)]
    [InlineData("37 64 21 19 43", 56)]
    public void The_best_route_has_its_length(string locations, double metres) =>
        Assert.Equal(metres, Solver.Solve(Make.OneTour(Scenario.Warehouse, locations.Split(' '))).Distance);

    [Fact]
    public void The_five_orders_alone_on_their_initial_routes_take_160_metres()
    {
        var options = new SolveOptions
        {
            Algorithm = Algorithm.None,
            Initial = InitialBatching.SingleOrder,
            Routing = RoutingPolicy.LocationOrder,
        };

        Assert.Equal([18, 40, 16, 46, 40], Solver.Solve(FiveOrders(), options).Batches.Select(batch => batch.Distance));
    }

    [Theory]
    [InlineData(Algorithm.Auto)]
    [InlineData(Algorithm.SimulatedAnnealing)]
    [InlineData(Algorithm.VariableNeighbourhoodSearch)]
    [InlineData(Algorithm.IntegerModel)]
    public void Every_method_batches_the_five_orders_into_58_metres(Algorithm algorithm) =>
        Assert.Equal(
            58, Solver.Solve(FiveOrders(), new SolveOptions { Algorithm = algorithm, Iterations = 500 }).Distance);

    [Fact]
    public void The_model_proves_58_on_the_example_file()
    {
        using var stream = File.OpenRead(Folders.Published("paper/example.json"));
        var plan = Solver.Solve(
            ProblemFile.Read(new InputFile(stream, "example.json"))
                .Problem, new SolveOptions { Algorithm = Algorithm.IntegerModel });

        Assert.Equal((58, 58, true), (plan.Distance, plan.LowerBound, plan.Optimal));
    }

    private static Problem FiveOrders()
    {
        string[] orders = ["3 6 8", "62 74 80", "2 3 4 6 7", "67 74 80", "61 62 76 80"];
        return new Problem(
            Scenario.Warehouse,
            Make.Cart("orders", 3),
            orders.Select((locations, index) => Make.Order($"{index + 1}", locations.Split(' '))));
    }
}
