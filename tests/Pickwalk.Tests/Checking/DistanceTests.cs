using NetTopologySuite.Geometries;
using Pickwalk.Checking;
using Pickwalk.Checking.Distances;
using static Pickwalk.Tests.Checking.TestPlans;

namespace Pickwalk.Tests.Checking;

/// <summary>Compares the checker's own distances with brute force. The solver plays no part.</summary>
public class DistanceTests
{
    public static TheoryData<int> Seeds => Make.Seeds(25);

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Walks_in_aisles_equal_brute_force_under_every_policy(int seed)
    {
        var random = new RandomProblems(seed);
        var warehouse = random.Warehouse(blocks: random.Next(1, 4));
        var reference = new Reference(warehouse);
        for (int count = 1; count <= 12; count++)
        {
            string[] codes = [.. Enumerable.Range(0, count).Select(_ => random.Location(warehouse)).Distinct()];
            double Measure(RoutingPolicy policy) =>
                PlanChecker.Check(Make.OneTour(warehouse, codes), Visiting(codes) with { Routing = policy }).Distance;

            Reference.AssertClose(reference.TourLengthInOrder(codes), Measure(RoutingPolicy.Optimal));
            foreach (var policy in Enum.GetValues<RoutingPolicy>()
                .Except([RoutingPolicy.Optimal, RoutingPolicy.LocationOrder]))
            {
                Reference.AssertClose(reference.TourLength(codes, policy), Measure(policy));
            }
        }
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void A_claim_of_the_shortest_route_through_a_few_stops_is_refuted_exactly_when_it_is_false(int seed)
    {
        var random = new RandomProblems(seed);
        var warehouse = random.Warehouse(blocks: 2);
        var reference = new Reference(warehouse);
        string[] codes = [.. Enumerable.Range(0, 3 + (seed % 5)).Select(_ => random.Location(warehouse)).Distinct()];
        double shortest = reference.TourLength(codes, RoutingPolicy.Optimal);
        for (int round = 0; round < 30; round++)
        {
            random.Shuffle(codes);
            double excess = (reference.TourLengthInOrder(codes) / shortest) - 1;

            var kinds = KindsIn(Make.OneTour(warehouse, codes), Visiting(codes) with { RoutesProvenShortest = true });

            Assert.True(kinds.Contains(ViolationKind.WrongClaim) ? excess > 1e-4 : excess < 1e-3);
        }
    }

    [Fact]
    public void A_claim_of_the_shortest_route_through_many_stops_is_refuted_by_an_exchange()
    {
        var warehouse = new AisleWarehouse(1, [1], [100], bayLength: 1, endClearance: 1);
        string[] codes = [.. Enumerable.Range(1, 100).Select(bay => $"1-{bay}")];
        string[] detour = [.. codes[..50], codes[55], .. codes[50..55], .. codes[56..]];
        var problem = Make.OneTour(warehouse, codes);

        Assert.Empty(KindsIn(problem, Visiting(codes) with { RoutesProvenShortest = true }));
        Assert.Equal(
            [ViolationKind.WrongClaim], KindsIn(problem, Visiting(detour) with { RoutesProvenShortest = true }));
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Distances_in_one_way_and_closed_aisles_equal_brute_force(int seed)
    {
        // Each block has two bays. Every aisle is then a row of points 1 apart, of which every third is a junction.
        const int Aisles = 7, Blocks = 5;
        var random = new RandomProblems(seed);
        double[] spacing = [.. Enumerable.Range(1, Aisles - 1).Select(_ => (double)random.Next(1, 9))];
        var warehouse = new AisleWarehouse(Aisles, spacing, Enumerable.Repeat(2, Blocks), bayLength: 1, endClearance: 1)
        {
            OneWayAisles = Enumerable.Range(1, Aisles).Where(_ => random.Next(3) == 0)
                .ToDictionary(aisle => aisle, _ => random.OneOf(AisleDirection.ToBack, AisleDirection.ToFront)),
            Closed =
            [
                .. Enumerable.Range(0, seed % 13).Select(_ => random.Next(1, 9))
                    .Select(bay => new ClosedStretch(random.Next(Aisles) + 1, bay, bay + random.Next(3))),
            ],
            Depot = new Depot(random.Next(Aisles) + 1),
            End = new Depot(random.Next(Aisles) + 1),
        };
        (int Aisle, int Y)[] points =
            [.. Enumerable.Range(1, Aisles).SelectMany(aisle => Enumerable.Range(0, 16).Select(y => (aisle, y)))];
        static int BayAt(int y) => y % 3 == 0 ? 0 : y - (y / 3);
        bool IsClosed((int Aisle, int Y) point) => warehouse.Closed.Any(closed =>
            closed.Aisle == point.Aisle && BayAt(point.Y) >= closed.FromBay && BayAt(point.Y) <= closed.ToBay);
        double Step((int Aisle, int Y) from, (int Aisle, int Y) to)
        {
            if (from.Y == to.Y && from.Y % 3 == 0 && Math.Abs(from.Aisle - to.Aisle) == 1)
            {
                return spacing[Math.Min(from.Aisle, to.Aisle) - 1];
            }

            var direction = to.Y > from.Y ? AisleDirection.ToBack : AisleDirection.ToFront;
            bool isAllowed = from.Aisle == to.Aisle && !IsClosed(from) && !IsClosed(to) && Math.Abs(from.Y - to.Y) <= 1
                && (from == to || warehouse.OneWayAisles.GetValueOrDefault(from.Aisle, direction) == direction);
            return isAllowed ? Math.Abs(from.Y - to.Y) : double.PositiveInfinity;
        }

        var distances = WarehouseDistances.Of(warehouse, expectedLegs: 0);
        var places = points.Index().Where(point => BayAt(point.Item.Y) > 0)
            .Select(point => (distances.PlaceOf($"{point.Item.Aisle}-{BayAt(point.Item.Y)}")!.Value, point.Index))
            .Append((distances.Start, Array.IndexOf(points, (warehouse.Depot.Aisle, 0))))
            .Append((distances.End, Array.IndexOf(points, (warehouse.End.Value.Aisle, 0))));

        AssertAllLegs(distances, [.. places], Reference.ShortestDistances(points, Step));
    }

    [Fact]
    public void The_largest_warehouse_with_one_way_and_closed_aisles_needs_no_graph()
    {
        // An aisle is 2,000 long. Only the last leads back to the front, and the first is closed half-way.
        var warehouse = new AisleWarehouse(10_000, [3], Enumerable.Repeat(1, 1000), bayLength: 1, endClearance: 1)
        {
            OneWayAisles = Enumerable.Range(1, 9999).ToDictionary(aisle => aisle, _ => AisleDirection.ToBack),
            Closed = [new ClosedStretch(1, 500, 500)],
        };

        var result = PlanChecker.Check(Make.OneTour(warehouse, "1-1000"), Visiting("1-1000"));

        Assert.Empty(result.Violations);
        Assert.Equal((2 * 3) + (2 * 2000) + (2 * 3 * 9999), result.Distance);
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Distances_in_a_graph_with_some_huge_edges_equal_brute_force(int seed)
    {
        var random = new RandomProblems(seed);
        var edges = random.Graph(60).Edges.Select(
            edge => random.Next(20) > 0 ? edge : new Walkway(edge.From, edge.To, 1e9) { OneWay = edge.OneWay });
        var graph = new GraphWarehouse(edges, "0", random.OneOf("0", "7"));
        string[] nodes = [.. Enumerable.Range(0, 60).Select(node => $"{node}")];
        double Step(string from, string to) => from == to ? 0 : graph.Edges
            .Where(edge => (edge.From, edge.To) == (from, to) || (!edge.OneWay && (edge.To, edge.From) == (from, to)))
            .Select(edge => edge.Length).DefaultIfEmpty(double.PositiveInfinity).Min();

        var distances = WarehouseDistances.Of(graph, expectedLegs: random.OneOf(0, 100, 1000));

        AssertAllLegs(distances, PlacesOf(nodes, distances), Reference.ShortestDistances(nodes, Step));
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Distances_on_a_floor_equal_brute_force(int seed)
    {
        var floor = new RandomProblems(seed).Floor(obstacles: 1 + (seed % 7), locations: 14);
        static Coordinate At(FloorPoint point) => new(point.X, point.Y);
        var polygons = floor.Obstacles.Select(corners => new Polygon(new([.. corners.Append(corners[0]).Select(At)])));
        var interior = new GeometryCollection([.. polygons]).Union().Buffer(-1e-7);
        var blocked = NetTopologySuite.Geometries.Prepared.PreparedGeometryFactory.Prepare(interior);
        double Step(Coordinate from, Coordinate to) =>
            !from.Equals2D(to) && blocked.Intersects(new LineString([from, to]))
                ? double.PositiveInfinity
                : from.Distance(to);
        Coordinate[] points = [.. floor.Locations.Values.Concat(floor.Obstacles.SelectMany(all => all)).Select(At)];

        var distances = WarehouseDistances.Of(floor, expectedLegs: 0);

        AssertAllLegs(distances, PlacesOf(floor.Locations.Keys, distances), Reference.ShortestDistances(points, Step));
    }

    [Fact]
    public void Racks_that_meet_at_a_corner_cannot_be_passed_between()
    {
        var floor = new FloorWarehouse(
            [[new(3, 0), new(4, 0), new(4, 4), new(3, 4)], [new(4, -40), new(5, -40), new(5, 0), new(4, 0)]],
            new Dictionary<string, FloorPoint> { ["dock"] = default, ["A"] = new(8, 0) },
            "dock");

        double distance = PlanChecker.Check(Make.OneTour(floor, "A"), Visiting("A")).Distance;

        Assert.Equal(2 * (5 + 1 + Math.Sqrt(32)), distance, 1e-5);
    }

    [Fact]
    public void A_matrix_is_taken_as_given_in_each_direction()
    {
        var matrix = new MatrixWarehouse(["dock", "A", "B"], [[9, 1, 50], [2, 9, 3], [4, 5, 9]], "dock")
        {
            Bins = new Dictionary<string, string> { ["B2"] = "B" },
        };
        var problem = Make.OneTour(matrix, "A", "B", "B2");

        Assert.Equal(1 + 3 + 4, PlanChecker.Check(problem, Visiting("A", "B", "B2")).Distance);
        Assert.Equal(50 + 5 + 2, PlanChecker.Check(problem, Visiting("B2", "B", "A")).Distance);
    }

    [Theory]
    [InlineData("A B", null)]
    [InlineData("B A", ViolationKind.WrongSequence)]
    [InlineData("A dead-end", ViolationKind.UnknownLocation)]
    [InlineData("A nowhere", ViolationKind.UnknownLocation)]
    public void A_stop_must_have_a_way_to_it_and_on_from_it(string stops, ViolationKind? kind)
    {
        (string From, string To)[] edges = [("dock", "A"), ("A", "B"), ("B", "pack"), ("A", "dead-end")];
        var graph = new GraphWarehouse(
            edges.Select(edge => new Walkway(edge.From, edge.To, 1) { OneWay = true }), "dock", "pack");

        var result = PlanChecker.Check(Make.OneTour(graph, stops.Split(' ')), Visiting(stops.Split(' ')));

        Assert.Equal(kind, result.Violations.SingleOrDefault()?.Kind);
        Assert.Equal(3, result.Distance);
    }

    private static (int Place, int Row)[] PlacesOf(IEnumerable<string> codes, WarehouseDistances distances) =>
        [.. codes.Select((code, row) => (distances.PlaceOf(code)!.Value, row))];

    // Legs that are measured together share their searches, so each is measured both with the others and alone.
    private static void AssertAllLegs(WarehouseDistances distances, (int Place, int Row)[] places, double[][] expected)
    {
        var pairs = places.SelectMany(_ => places, (from, to) => (From: from, To: to)).ToList();
        var legs = pairs.ConvertAll(pair => new Leg(pair.From.Place, pair.To.Place));
        double[] together = distances.Measure(legs);
        foreach (var (index, (from, to)) in pairs.Index())
        {
            double truth = expected[from.Row][to.Row];
            double tolerance = double.IsFinite(truth) ? 1e-6 + (1e-12 * truth) : 0;
            Assert.Equal(truth, together[index], tolerance);
            Assert.Equal(truth, distances.Measure([legs[index]])[0], tolerance);
            Assert.True(distances.LowerBound(from.Place, to.Place) <= truth + tolerance);
        }
    }
}
