using Pickwalk.Layouts;

namespace Pickwalk.Tests.Layouts;

/// <summary>Stated distances and lower bounds are true to 0.01%, however small and large the lengths are.</summary>
public class AccuracyTests
{
    private const double Tolerance = 1e-4;

    // The length with which users close a walkway.
    private const double Huge = 1e9;

    public static MatrixTheoryData<double, int> ScalesAndSeeds => new([1e-13, 4e-7, 1e-3, 1, 1e4], [1, 2, 3]);

    [Theory]
    [MemberData(nameof(ScalesAndSeeds))]
    public void Unused_huge_edges_do_not_change_the_best_plan_on_a_graph(double scale, int seed)
    {
        var random = new RandomProblems(seed);
        string[] nodes = Names(12);
        Walkway[] edges =
        [
            .. RandomRing(random, nodes, scale),
            .. Enumerable.Range(0, 30).Select(far => new Walkway(random.OneOf(nodes), $"far {far}", Huge)),
            new("0", "6", Huge),
        ];

        AssertBestPlan(new GraphWarehouse(edges, "0"), nodes, ShortestDistances(nodes, edges), random);
    }

    [Theory]
    [MemberData(nameof(ScalesAndSeeds))]
    public void Huge_entries_between_locations_in_use_do_not_change_the_best_plan_on_a_matrix(double scale, int seed)
    {
        var random = new RandomProblems(seed);
        string[] nodes = Names(12);
        double Entry(string from, string to) =>
            from != "0" && to != "0" && random.Next(5) == 0 ? Huge : RandomLength(random, scale);
        double[][] distances = [.. nodes.Select(a => nodes.Select(b => a == b ? 0 : Entry(a, b)).ToArray())];

        AssertBestPlan(new MatrixWarehouse(nodes, distances, "0"), nodes, distances, random);
    }

    [Theory]
    [MemberData(nameof(ScalesAndSeeds))]
    public void A_distant_unused_location_does_not_change_the_best_plan_on_a_floor(double scale, int seed)
    {
        var random = new RandomProblems(seed);
        string[] nodes = Names(12);
        FloorPoint[] points =
            [.. nodes.Select(_ => new FloorPoint(RandomLength(random, scale), RandomLength(random, scale)))];
        var locations = nodes.Zip(points).Append(("far", new FloorPoint(Huge, 0))).ToDictionary();
        double[][] distances =
            [.. points.Select(a => points.Select(b => double.Hypot(a.X - b.X, a.Y - b.Y)).ToArray())];

        AssertBestPlan(new FloorWarehouse([], locations, "0"), nodes, distances, random);
    }

    [Theory]
    [InlineData(1e-12)]
    [InlineData(4e-7)]
    [InlineData(1e-3)]
    [InlineData(1e7)]
    public void The_path_around_a_rack_is_accurate_at_any_scale(double scale)
    {
        FloorPoint At(double x, double y) => new(x * scale, y * scale);
        var locations = new Dictionary<string, FloorPoint> { ["dock"] = default, ["A"] = At(8, 0) };
        var floor = new FloorWarehouse([[At(3, -4), At(5, -4), At(5, 4), At(3, 4)]], locations, "dock");

        AssertAccurate(2 * (5 + 2 + 5) * scale, Solver.Solve(Make.OneTour(floor, "A")).Distance);
    }

    [Theory]
    [InlineData(0.0012345, 0.0012345, 0.0012345, 0)]
    [InlineData(1.0 / 3, 1.0 / 300, 0, 1.0 / 7000)]
    [InlineData(3, 1, 0.0000004, 0)]
    [InlineData(3, 1, 0.0000004 / 3, 0.0000001 / 7)]
    [InlineData(9_000_000.123456789, 0.0010000049, 1, 1e-17)]
    public void Tours_in_aisles_are_accurate_with_any_decimals(
        double spacing, double bayLength, double clearance, double depotDistance)
    {
        string[][] tours = [["1-1"], ["1-2", "1-7"], ["2-3"], ["1-5", "2-6", "2-1"]];
        var orders = tours.Select((codes, id) => Make.Order($"{id}", codes));
        var plain = new AisleWarehouse(2, [spacing], [4, 4], bayLength, clearance) { Depot = new(1, depotDistance) };

        // A closed bay behind all picks changes no tour, but makes the solver plan the aisles as a graph.
        var asGraph = new AisleWarehouse(2, [spacing], [4, 4, 1], bayLength, clearance)
        {
            Depot = plain.Depot,
            Closed = [new(2, 9, 9)],
        };

        foreach (var warehouse in new[] { plain, asGraph })
        {
            var plan = Solver.Solve(new Problem(warehouse, Make.Cart("orders", 1), orders), Make.Quick);
            foreach (var (codes, batch) in tours.Zip(plan.Batches))
            {
                AssertAccurate(new Reference(plain).TourLength(codes, RoutingPolicy.Optimal), batch.Distance);
            }
        }
    }

    [Fact]
    public void Aisles_whose_lengths_cannot_share_a_tick_are_refused_with_a_remedy()
    {
        var warehouse = new AisleWarehouse(2, [9_000_000], [4], bayLength: 1, endClearance: 1e-15);

        var error = Assert.Throws<InvalidProblemException>(() => Solver.Solve(Make.OneTour(warehouse, "1-1", "2-1")));

        Assert.Equal(DiagnosticCodes.LengthsTooDifferent, error.Diagnostic.Code);
        Assert.NotNull(error.Diagnostic.Remedy);
    }

    [Theory]
    [InlineData(0.01)]
    [InlineData(1)]
    [InlineData(1e4)]
    public void A_huge_edge_that_one_tour_needs_leaves_the_other_tours_accurate(double scale)
    {
        string[] nodes = [.. Names(12), "far"];
        Walkway[] edges = [.. RandomRing(new RandomProblems(1), Names(12), scale), new("3", "far", Huge)];
        var orders = nodes.Skip(1).Select(node => Make.Order(node, node));
        double[][] distances = ShortestDistances(nodes, edges);

        var plan = Solver.Solve(
            new Problem(new GraphWarehouse(edges, "0"), Make.Cart("orders", 3), orders), Make.Quick);

        AssertBatchesAccurate(plan, nodes, distances);
        Assert.InRange(plan.LowerBound!.Value, 2 * Huge * (1 - Tolerance), plan.Distance);
    }

    [Theory]
    [InlineData(1e-13)]
    [InlineData(4e-7)]
    [InlineData(1)]
    public void Stock_behind_a_huge_edge_is_neither_chosen_nor_a_reason_to_refuse(double scale)
    {
        double near = scale / 3, further = scale / 2;
        var graph = new GraphWarehouse([new("0", "A", near), new("0", "B", further), new("0", "far", Huge)], "0");
        var rules = new Rules { Stock = [new StockBin("P", "far"), new StockBin("P", "B"), new StockBin("P", "A")] };
        var problem = new Problem(graph, [Cart.Unlimited], [new Order("1", [new OrderLine("P", null)])], rules);

        AssertAccurate(2 * near, Solver.Solve(problem, Make.Quick).Distance);
    }

    [Fact]
    public void Thousands_of_huge_tours_add_up_without_overflow()
    {
        const int Orders = 6000;
        var graph = new GraphWarehouse([new("0", "near", 1.000001), new("0", "far", Huge)], "0");
        var orders = Enumerable.Range(0, Orders).Select(id => Make.Order($"{id}", "far"));

        var plan = Solver.Solve(
            new Problem(graph, Make.Cart("orders", 1), orders), new SolveOptions { Algorithm = Algorithm.None });

        AssertAccurate(Orders * 2 * Huge, plan.Distance);
        AssertAccurate(Orders * 2 * Huge, plan.LowerBound!.Value);
    }

    [Fact]
    public void A_huge_one_way_edge_is_not_mistaken_for_a_missing_one()
    {
        Walkway[] street =
        [
            new("in", "B", 0.125) { OneWay = true },
            new("B", "A", Huge) { OneWay = true },
            new("A", "out", 1.0 / 3) { OneWay = true },
        ];

        var plan = Solver.Solve(Make.OneTour(new GraphWarehouse(street, "in", "out"), "A", "B"));

        Assert.Equal(["B", "A"], plan.Batches.Single().Stops.Select(stop => stop.Location));
        AssertAccurate(Huge, plan.Distance);
    }

    [Theory]
    [InlineData(1e-13 / 3, "far", "near")]
    [InlineData(1e-30, "near", null)]
    public void Only_a_tour_that_cannot_be_counted_in_ticks_is_refused(double small, string refused, string? accepted)
    {
        var graph = new GraphWarehouse([new("0", "near", small), new("0", "far", Huge)], "0");
        var locator = new Locator(LayoutFactory.LayoutOf(graph, ["near", "far"], threads: 1));
        var layout = locator.Layout;

        var error = Assert.Throws<InvalidProblemException>(
            () => layout.RequireAccurateLength([locator.PlaceOf(refused)]));

        Assert.Equal(DiagnosticCodes.LengthsTooDifferent, error.Diagnostic.Code);
        Assert.Equal(refused, error.Reason.Split('\'').Last(part => part is "near" or "far"));
        Assert.False(layout.HasAccurateLength([locator.PlaceOf(refused)]));
        Assert.True(accepted is null || layout.HasAccurateLength([locator.PlaceOf(accepted)]));
    }

    private static string[] Names(int count) => [.. Enumerable.Range(0, count).Select(node => $"{node}")];

    private static double RandomLength(Random random, double scale) => scale * (1 + (9 * random.NextDouble()));

    private static Walkway[] RandomRing(RandomProblems random, string[] nodes, double scale)
    {
        var ring = nodes.Zip([.. nodes.Skip(1), nodes[0]]);
        var chords = Enumerable.Range(0, 4).Select(_ => (First: random.OneOf(nodes), Second: random.OneOf(nodes)));
        Walkway Edge((string From, string To) ends) => new(ends.From, ends.To, RandomLength(random, scale));
        return [.. ring.Concat(chords).Select(Edge)];
    }

    private static double[][] ShortestDistances(string[] nodes, Walkway[] edges)
    {
        double ShortestEdge(string a, string b) => edges
            .Where(edge => (edge.From == a && edge.To == b) || (edge.From == b && edge.To == a))
            .Select(edge => edge.Length)
            .Append(a == b ? 0 : double.PositiveInfinity)
            .Min();
        return Reference.ShortestDistances(nodes, ShortestEdge);
    }

    private static void AssertAccurate(double expected, double actual) =>
        Assert.Equal(expected, actual, Tolerance * expected);

    // Node 0 is the depot.
    private static void AssertBatchesAccurate(Plan plan, string[] nodes, double[][] distances) =>
        Assert.All(plan.Batches, batch =>
        {
            int[] tour = [0, .. batch.Stops.Select(stop => Array.IndexOf(nodes, stop.Location)), 0];
            AssertAccurate(tour.Zip(tour.Skip(1), (from, to) => distances[from][to]).Sum(), batch.Distance);
        });

    // Plans six orders of one stop each, three to a cart, and compares the result with brute force.
    private static void AssertBestPlan(Warehouse warehouse, string[] nodes, double[][] distances, Random random)
    {
        const int OrdersPerCart = 3;
        int[] candidates = [.. Enumerable.Range(1, nodes.Length - 1)];
        random.Shuffle(candidates);
        int[] stops = candidates[..6];
        double ShortestRest(int here, int room, int[] unvisited)
        {
            if (unvisited is [])
            {
                return distances[here][0];
            }

            double Via(int next) => distances[here][next] + ShortestRest(next, room - 1, [.. unvisited.Except([next])]);
            double onward = room == 0 ? double.PositiveInfinity : unvisited.Min(Via);
            return here == 0
                ? onward
                : Math.Min(onward, distances[here][0] + ShortestRest(0, OrdersPerCart, unvisited));
        }

        var orders = stops.Select(stop => Make.Order($"{stop}", nodes[stop]));
        var plan = Solver.Solve(new Problem(warehouse, Make.Cart("orders", OrdersPerCart), orders), Make.Quick);

        double optimum = ShortestRest(0, OrdersPerCart, stops);
        AssertBatchesAccurate(plan, nodes, distances);
        AssertAccurate(optimum, plan.Distance);
        Assert.InRange(plan.LowerBound!.Value, optimum / 100, optimum * (1 + Tolerance));
    }
}
