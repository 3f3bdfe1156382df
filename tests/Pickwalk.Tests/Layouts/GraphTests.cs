using Pickwalk.Checking;

namespace Pickwalk.Tests.Layouts;

/// <summary>Plans on graphs of walkways and on distance matrices, also with one-way edges.</summary>
public class GraphTests
{
    public static TheoryData<int> Seeds => Make.Seeds(10);

    // The street runs in, B, A, out. One side node has no way out, and another has no way in.
    private static GraphWarehouse OneWayStreet { get; } = new(
        [OneWay("in", "B"), OneWay("B", "A"), OneWay("A", "out"), OneWay("B", "no-exit"), OneWay("no-entry", "A")],
        "in",
        "out");

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Aisles_written_as_a_graph_or_a_matrix_have_the_same_optimum(int seed)
    {
        var random = new RandomProblems(seed);
        var aisles = new AisleWarehouse(4, [3], [3, 3], bayLength: 1, endClearance: 1);
        string[] codes =
            [.. Enumerable.Range(1, 4).SelectMany(aisle => Enumerable.Range(1, 6).Select(bay => $"{aisle}-{bay}"))];
        List<Walkway> edges = [];
        foreach (int aisle in Enumerable.Range(1, 4))
        {
            string[] along = [.. "front 1 2 3 middle 4 5 6 back".Split(' ').Select(point => $"{aisle}-{point}")];
            edges.AddRange(along.Zip(along.Skip(1), (a, b) => new Walkway(a, b, 1)));
            edges.AddRange(
                "front middle back".Split(' ')
                    .Where(_ => aisle > 1)
                    .Select(crossAisle => new Walkway($"{aisle - 1}-{crossAisle}", $"{aisle}-{crossAisle}", 3)));
        }

        // The tour through two locations, without its two legs at the depot, is the distance between them.
        var reference = new Reference(aisles);
        double Distance(string a, string b) => (a, b) switch
        {
            _ when a == b => 0,
            ("dock", _) => reference.TourLengthInOrder([b]) / 2,
            (_, "dock") => Distance(b, a),
            _ => reference.TourLengthInOrder([a, b]) - Distance("dock", a) - Distance("dock", b),
        };
        string[] all = ["dock", .. codes];
        Order[] orders =
            [.. Enumerable.Range(0, 6).Select(id => Make.Order($"{id}", random.OneOf(codes), random.OneOf(codes)))];
        Problem ProblemIn(Warehouse warehouse) => new(warehouse, Make.Cart("orders", 3), orders);
        Warehouse[] equivalents =
        [
            new GraphWarehouse(edges, "1-front"),
            new MatrixWarehouse(all, all.Select(a => all.Select(b => Distance(a, b))), "dock"),
        ];

        double optimum = Reference.OptimalDistance(ProblemIn(aisles), RoutingPolicy.Optimal);

        Assert.All(equivalents, other => Assert.Equal(optimum, Solver.Solve(ProblemIn(other), Make.Quick).Distance));
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void With_one_way_edges_a_tour_is_as_short_as_brute_force(int seed)
    {
        const int Nodes = 12;
        var random = new RandomProblems(seed);
        int[] nodes = [.. Enumerable.Range(0, Nodes)];

        // A one-way ring connects all nodes, and about one in six other pairs has a one-way edge too.
        var lengths = nodes.SelectMany(a => nodes.Select(b => (From: a, To: b)))
            .Where(pair => pair.To == (pair.From + 1) % Nodes || random.Next(6) == 0)
            .ToDictionary(pair => pair, _ => (double)random.Next(1, 20));
        var edges = lengths.Select(edge => OneWay($"{edge.Key.From}", $"{edge.Key.To}", edge.Value));
        double[][] shortest = Reference.ShortestDistances(
            nodes, (a, b) => a == b ? 0 : lengths.GetValueOrDefault((a, b), double.PositiveInfinity));
        double ShortestRest(int here, int[] unvisited) => unvisited is []
            ? shortest[here][1]
            : unvisited.Min(next => shortest[here][next] + ShortestRest(next, [.. unvisited.Except([next])]));

        var plan = Solver.Solve(Make.OneTour(new GraphWarehouse(edges, "0", "1"), "0", "2", "4", "5", "7", "9", "11"));

        Assert.Equal(ShortestRest(0, [0, 2, 4, 5, 7, 9, 11]), plan.Distance);
    }

    [Theory]
    [InlineData(Algorithm.Auto, RoutingPolicy.Optimal)]
    [InlineData(Algorithm.Auto, RoutingPolicy.LocationOrder)]
    [InlineData(Algorithm.VariableNeighbourhoodSearch, RoutingPolicy.Optimal)]
    public void On_any_matrix_the_stated_distance_is_what_the_stops_walk(Algorithm algorithm, RoutingPolicy policy)
    {
        var random = new RandomProblems(1);
        string[] codes = [.. Enumerable.Range(0, 60).Select(code => $"{code}")];
        double[][] distances =
            [.. codes.Select(a => codes.Select(b => a == b ? 0.0 : random.Next(1, 100)).ToArray())];
        var orders = Enumerable.Range(0, 30).Select(id => Make.Order($"{id}", random.GetItems(codes, 4)));
        var problem = new Problem(new MatrixWarehouse(codes, distances, "0", "1"), Make.Cart("orders", 5), orders);

        var plan = Solver.Solve(
            problem, Make.Quick with { Algorithm = algorithm, Routing = policy, Iterations = 3000 });

        Assert.All(plan.Batches, batch =>
        {
            int[] walk = [0, .. batch.Stops.Select(stop => Array.IndexOf(codes, stop.Location)), 1];
            Assert.Equal(walk.Zip(walk.Skip(1), (a, b) => distances[a][b]).Sum(), batch.Distance);
        });
        Assert.InRange(plan.Distance, plan.LowerBound!.Value, plan.BaselineDistance!.Value);
    }

    [Fact]
    public void A_huge_distance_does_not_change_the_small_ones()
    {
        var matrix = new MatrixWarehouse(["dock", "A", "B"], [[0, 0.25, 1e9], [1.13, 0, 1e9], [1, 1, 0]], "dock");

        Assert.Equal(0.25 + 1.13, Solver.Solve(Make.OneTour(matrix, "A")).Distance);
    }

    [Fact]
    public void A_one_way_street_is_walked_in_its_direction_and_unusable_locations_are_named()
    {
        string[] codes = ["A", "B", "no-exit", "no-entry", "unknown"];
        var problem = new Problem(OneWayStreet, Cart.Unlimited, codes.Select(code => Make.Order(code, code)));

        var plan = Solver.Solve(problem, Make.Quick);
        var reversed = new Plan(
            [new Batch(plan.Batches[0].Orders, plan.Batches[0].Stops.Reverse(), double.NaN)],
            plan.Unplanned,
            double.NaN);

        Assert.Equal(["B", "A"], plan.Batches.Single().Stops.Select(stop => stop.Location));
        Assert.Equal(
            ["has no way on to out", "cannot be reached from in", "is not in the warehouse"],
            plan.Unplanned.Select(entry => entry.Reason.Split("which ")[1]));
        Assert.Equal(ViolationKind.WrongSequence, PlanChecker.Check(problem, reversed).Violations.Single().Kind);
    }

    [Theory]
    [InlineData(RoutingPolicy.SShape, "The s-shape policy needs parallel aisles")]
    [InlineData(RoutingPolicy.LocationOrder, "One-way edges rule out")]
    public void A_policy_that_cannot_be_walked_is_refused(RoutingPolicy policy, string message)
    {
        var error = Assert.Throws<InvalidProblemException>(
            () => Solver.Solve(Make.OneTour(OneWayStreet, "A", "B"), new() { Routing = policy }));

        Assert.Contains(message, error.Reason);
    }

    [Fact]
    public void Branches_that_never_meet_are_refused()
    {
        var fork = new GraphWarehouse(
            [OneWay("in", "A"), OneWay("in", "B"), OneWay("A", "out"), OneWay("B", "out")], "in", "out");

        var error = Assert.Throws<InvalidProblemException>(() => Solver.Solve(Make.OneTour(fork, "A", "B")));

        Assert.Equal(DiagnosticCodes.NoRoute, error.Diagnostic.Code);
        Assert.Contains("both 'A' and 'B'", error.Reason);
    }

    private static Walkway OneWay(string from, string to, double length = 1) => new(from, to, length) { OneWay = true };
}
