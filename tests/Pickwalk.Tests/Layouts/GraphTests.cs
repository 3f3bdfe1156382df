using Pickwalk.Checking;

namespace Pickwalk.Tests.Layouts;

public class GraphTests
{
    public static TheoryData<int> Seeds => Make.Seeds(10);

    private static GraphWarehouse Street { get; } =
        new([OneWay("in", "B"), OneWay("B", "A"), OneWay("A", "out"), OneWay("B", "pit"), OneWay("loft", "A")], "in", "out");

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Aisles_written_as_a_graph_or_a_matrix_have_the_same_optimum(int seed)
    {
        var chance = new RandomProblems(seed);
        var aisles = new AisleWarehouse(4, [3], [3, 3], bayLength: 1, endClearance: 1);
        string[] codes = [.. Enumerable.Range(1, 4).SelectMany(aisle => Enumerable.Range(1, 6).Select(bay => $"{aisle}-{bay}"))];
        List<Walkway> edges = [];
        foreach (int aisle in Enumerable.Range(1, 4))
        {
            string[] along = [.. "front 1 2 3 middle 4 5 6 back".Split(' ').Select(point => $"{aisle}-{point}")];
            edges.AddRange(along.Zip(along.Skip(1), (a, b) => new Walkway(a, b, 1)));
            edges.AddRange(
                "front middle back".Split(' ')
                    .Where(_ => aisle > 1)
                    .Select(cross => new Walkway($"{aisle - 1}-{cross}", $"{aisle}-{cross}", 3)));
        }

        // A walk through two locations, less the two legs at the depot, is the distance between them.
        var truth = new Reference(aisles);
        double Between(string a, string b) =>
            a == b
                ? 0
                : a == "dock"
                ? truth.Walk([b]) / 2
                : b == "dock"
                ? Between(b, a)
                : truth.Walk([a, b]) - Between("dock", a) - Between("dock", b);
        string[] all = ["dock", .. codes];
        Order[] orders = [.. Enumerable.Range(0, 6).Select(id => Make.Order($"{id}", chance.Of(codes), chance.Of(codes)))];
        Warehouse[] others =
        [
            new GraphWarehouse(edges, "1-front"), new MatrixWarehouse(all, all.Select(a => all.Select(b => Between(a, b))), "dock"),
        ];

        double optimum = Reference.BestPlan(new Problem(aisles, Make.Cart("orders", 3), orders), RoutingPolicy.Optimal);

        Assert.All(
            others, other => Assert.Equal(optimum, Solver.Solve(new Problem(other, Make.Cart("orders", 3), orders), Make.Quick).Distance));
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void With_one_way_edges_a_tour_is_as_short_as_brute_force(int seed)
    {
        const int Nodes = 12;
        var chance = new RandomProblems(seed);
        var least = new double[Nodes, Nodes];
        (int A, int B)[] pairs = [.. Enumerable.Range(0, Nodes * Nodes).Select(pair => (pair / Nodes, pair % Nodes))];
        List<Walkway> edges = [];
        foreach (var (a, b) in pairs)
        {
            least[a, b] = a == b ? 0 : b == (a + 1) % Nodes || chance.Next(6) == 0 ? chance.Next(1, 20) : 1000;
            edges.AddRange(least[a, b] < 1000 ? [new Walkway($"{a}", $"{b}", least[a, b]) { OneWay = true }] : []);
        }

        foreach (var (via, (a, b)) in Enumerable.Range(0, Nodes).SelectMany(via => pairs.Select(pair => (via, pair))))
        {
            least[a, b] = Math.Min(least[a, b], least[a, via] + least[via, b]);
        }

        double Best(int here, int[] left) =>
            left is [] ? least[here, 1] : left.Min(next => least[here, next] + Best(next, [.. left.Except([next])]));

        Assert.Equal(
            Best(0, [0, 2, 4, 5, 7, 9, 11]),
            Solver.Solve(Make.OneTour(new GraphWarehouse(edges, "0", "1"), "0", "2", "4", "5", "7", "9", "11")).Distance);
    }

    [Theory]
    [InlineData(Algorithm.Auto, RoutingPolicy.Optimal)]
    [InlineData(Algorithm.Auto, RoutingPolicy.LocationOrder)]
    [InlineData(Algorithm.VariableNeighbourhoodSearch, RoutingPolicy.Optimal)]
    public void On_any_matrix_the_stated_distance_is_what_the_stops_walk(Algorithm algorithm, RoutingPolicy policy)
    {
        var chance = new RandomProblems(1);
        string[] codes = [.. Enumerable.Range(0, 60).Select(code => $"{code}")];
        double[][] distances = [.. codes.Select(a => codes.Select(b => a == b ? 0.0 : chance.Next(1, 100)).ToArray())];
        var orders = Enumerable.Range(0, 30).Select(id => Make.Order($"{id}", chance.GetItems(codes, 4)));
        var problem = new Problem(new MatrixWarehouse(codes, distances, "0", "1"), Make.Cart("orders", 5), orders);

        var plan = Solver.Solve(problem, Make.Quick with { Algorithm = algorithm, Routing = policy, Iterations = 3000 });

        Assert.All(plan.Batches, batch =>
        {
            int[] walk = [0, .. batch.Stops.Select(stop => Array.IndexOf(codes, stop.Location)), 1];
            Assert.Equal(walk.Zip(walk.Skip(1), (a, b) => distances[a][b]).Sum(), batch.Distance);
        });
        Assert.InRange(plan.Distance, plan.LowerBound!.Value, plan.BaselineDistance!.Value);
    }

    [Fact]
    public void A_prohibitive_distance_does_not_blur_the_small_ones() => Assert.Equal(
        0.25 + 1.13,
        Solver.Solve(
            Make.OneTour(new MatrixWarehouse(["dock", "A", "B"], [[0, 0.25, 1e9], [1.13, 0, 1e9], [1, 1, 0]], "dock"), "A")).Distance);

    [Fact]
    public void A_one_way_street_is_walked_its_own_way_and_dead_ends_are_named()
    {
        var problem = new Problem(Street, Cart.Unlimited, "A B pit loft moon".Split(' ').Select(code => Make.Order(code, code)));

        var plan = Solver.Solve(problem, Make.Quick);
        var reversed = new Plan(
            [new Batch(plan.Batches[0].Orders, plan.Batches[0].Stops.Reverse(), double.NaN)], plan.Unplanned, double.NaN);

        Assert.Equal(["B", "A"], plan.Batches.Single().Stops.Select(stop => stop.Location));
        Assert.Equal(
            ["has no way on to out", "cannot be reached from in", "is not in the warehouse"],
            plan.Unplanned.Select(entry => entry.Reason.Split("which ")[1]));
        Assert.Equal(ViolationKind.WrongSequence, PlanChecker.Check(problem, reversed).Violations.Single().Kind);
    }

    [Theory]
    [InlineData(RoutingPolicy.SShape, "The s-shape policy needs parallel aisles")]
    [InlineData(RoutingPolicy.LocationOrder, "One-way edges rule out")]
    public void A_policy_that_cannot_be_walked_is_refused(RoutingPolicy policy, string message) =>
        Assert.Contains(
            message,
            Assert.Throws<InvalidProblemException>(() => Solver.Solve(Make.OneTour(Street, "A", "B"), new() { Routing = policy })).Reason);

    [Fact]
    public void Branches_that_never_meet_are_refused()
    {
        var fork = new GraphWarehouse([OneWay("in", "A"), OneWay("in", "B"), OneWay("A", "out"), OneWay("B", "out")], "in", "out");

        Assert.Contains(
            "both 'A' and 'B'", Assert.Throws<InvalidProblemException>(() => Solver.Solve(Make.OneTour(fork, "A", "B"))).Reason);
    }

    private static Walkway OneWay(string from, string to) => new(from, to, 1) { OneWay = true };
}
