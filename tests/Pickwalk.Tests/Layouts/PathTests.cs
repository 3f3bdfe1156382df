using NetTopologySuite.Geometries;
using Pickwalk.Layouts;

namespace Pickwalk.Tests.Layouts;

/// <summary>Tests the traced paths against geometry that is computed independently of the product.</summary>
public class PathTests
{
    public static TheoryData<int> Seeds => Make.Seeds(12);

    [Theory]
    [MemberData(nameof(Seeds))]
    public void In_aisles_every_policy_keeps_to_the_aisles_and_walks_its_stated_distance(int seed)
    {
        var random = new RandomProblems(seed);
        var problem = random.Problem(blocks: random.Next(1, 4), orders: 8, maxLines: 4);
        Assert.All(Enum.GetValues<RoutingPolicy>(), policy =>
        {
            var plan = Solver.Solve(problem, new() { Algorithm = Algorithm.None, Routing = policy });
            foreach (var (a, b) in TraceAndMeasure(problem, plan))
            {
                FloorPoint from = a.Point!.Value, to = b.Point!.Value;
                Assert.True(from.X == to.X || new Reference(problem.Warehouse).IsOnCrossAisle(from.Y, to.Y));
            }
        });
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void No_path_walks_against_a_one_way_aisle_or_past_a_closed_bay(int seed)
    {
        var warehouse = new AisleWarehouse(5, [3], [4, 4], bayLength: 1, endClearance: 1)
        {
            OneWayAisles = new Dictionary<int, AisleDirection>
            {
                [2] = AisleDirection.ToBack,
                [3] = AisleDirection.ToFront,
            },
            Closed = [new(4, 2, 2)],
            End = new Depot(5, 2),
            LocationCode = "{aisle}-{bay}-{*}",
        };
        var orders = new RandomProblems(seed).Orders(warehouse, 15, 4);
        var problem = new Problem(warehouse, Make.Cart("orders", 6), orders);

        var stepsAlongAisles = TraceAndMeasure(problem, SolveBriefly(problem))
            .Select(step => (From: step.From.Point!.Value, To: step.To.Point!.Value))
            .Where(step => step.From.X == step.To.X)
            .ToArray();

        // Aisles 2, 3 and 4 lie at x = 3, 6 and 9, and the closed bay at y = 2.
        Assert.DoesNotContain(stepsAlongAisles, step => step.From.X == 3 && step.To.Y < step.From.Y);
        Assert.DoesNotContain(stepsAlongAisles, step => step.From.X == 6 && step.To.Y > step.From.Y);
        Assert.DoesNotContain(stepsAlongAisles, step => step.From.X == 9 && (step.From.Y < 2) != (step.To.Y < 2));
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void In_a_graph_each_step_is_an_edge_walked_in_an_allowed_direction(int seed)
    {
        var random = new RandomProblems(seed);
        var graph = random.Graph(nodes: 40);
        var orders = random.Orders([.. graph.Edges.Select(edge => edge.To)], 12, 5);
        var problem = new Problem(graph, Make.Cart("orders", 5), orders);
        bool Leads(Walkway edge, string? from, string? to) =>
            (edge.From == from && edge.To == to) || (!edge.OneWay && edge.From == to && edge.To == from);
        double StepLength(Waypoint a, Waypoint b) =>
            a.Name == b.Name ? 0 : graph.Edges.Where(edge => Leads(edge, a.Name, b.Name)).Min(edge => edge.Length);

        Assert.NotEmpty(TraceAndMeasure(problem, SolveBriefly(problem), StepLength));
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void On_a_floor_no_path_crosses_an_obstacle_and_none_is_shorter(int seed)
    {
        var floor = new RandomProblems(seed).Floor(obstacles: seed % 3 == 0 ? 3 : 9, locations: 25);
        var racks = floor.Obstacles.Select(corners => new Polygon(
            new LinearRing([.. corners.Append(corners[0]).Select(corner => new Coordinate(corner.X, corner.Y))])));
        var interior = new GeometryCollection([.. racks]).Union().Buffer(-1e-5);
        bool IsFree(FloorPoint a, FloorPoint b) =>
            a == b || !interior.Intersects(new LineString([new(a.X, a.Y), new(b.X, b.Y)]));
        FloorPoint[] points = [.. floor.Locations.Values, .. floor.Obstacles.SelectMany(corners => corners)];
        double[][] shortest = Reference.ShortestDistances(
            points, (a, b) => IsFree(a, b) ? double.Hypot(a.X - b.X, a.Y - b.Y) : double.PositiveInfinity);
        var orders = new RandomProblems(seed).Orders([.. floor.Locations.Keys], 12, 4);
        var problem = new Problem(floor, Make.Cart("orders", 4), orders);

        AssertDistances(floor, [.. floor.Locations.Keys], shortest);
        Assert.All(
            TraceAndMeasure(problem, SolveBriefly(problem)),
            step => Assert.True(IsFree(step.From.Point!.Value, step.To.Point!.Value)));
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void A_graphs_distances_are_those_of_Floyd_and_Warshall(int seed)
    {
        var graph = new RandomProblems(seed).Graph(nodes: 70);
        string[] nodes = [.. Enumerable.Range(0, 70).Select(node => $"{node}")];
        var lengths = graph.Edges.Select(edge => (edge.From, edge.To, edge.Length))
            .Concat(graph.Edges.Where(edge => !edge.OneWay)
                .Select(edge => (From: edge.To, To: edge.From, edge.Length)))
            .ToLookup(edge => (edge.From, edge.To), edge => edge.Length);
        double[][] shortest = Reference.ShortestDistances(
            nodes, (a, b) => a == b ? 0 : lengths[(a, b)].Append(double.PositiveInfinity).Min());

        // Few places use Dijkstra's algorithm, and many use a contraction hierarchy.
        AssertDistances(graph, nodes[..2], shortest);
        AssertDistances(graph, nodes, shortest);
    }

    [Fact]
    public void A_stop_that_is_not_in_the_warehouse_is_named() => Assert.Contains(
        "goes to 9-1, which is in aisle 9",
        Assert.Throws<InvalidProblemException>(
            () => PathTracer.Trace(Make.Warehouse, new([new(["1"], [new("9-1", [])], 0)], [], 0))).Reason);

    private static Plan SolveBriefly(Problem problem) => Solver.Solve(problem, Make.Quick with { Iterations = 2000 });

    private static void AssertDistances(Warehouse warehouse, string[] codes, double[][] expected)
    {
        var layout = LayoutFactory.LayoutOf(warehouse, codes, threads: 2);
        int[] places = Array.ConvertAll(codes, new Locator(layout).PlaceOf);
        foreach (var (a, from) in places.Index())
        {
            foreach (var (b, to) in places.Index())
            {
                double actual =
                    layout.Connects(from, to) ? layout.ToLength(layout.Distance(from, to)) : double.PositiveInfinity;
                Assert.Equal(expected[a][b], actual, 1e-4);
            }
        }
    }

    // Asserts that each traced path has its batch's stops and distance, and returns the steps of all paths.
    private static List<(Waypoint From, Waypoint To)> TraceAndMeasure(
        Problem problem, Plan plan, Func<Waypoint, Waypoint, double>? stepLength = null)
    {
        stepLength ??= (a, b) => double.Hypot(a.Point!.Value.X - b.Point!.Value.X, a.Point.Value.Y - b.Point.Value.Y);
        var paths = PathTracer.Trace(problem.Warehouse, plan);
        foreach (var (batch, path) in plan.Batches.Zip(paths))
        {
            Assert.Equal(
                batch.Stops.Select(stop => stop.Location),
                path.Where(point => point.IsStop).Select(point => point.Name));
            Assert.Equal(batch.Distance, path.Zip(path.Skip(1), stepLength).Sum(), 1e-6 * batch.Distance);
        }

        return [.. paths.SelectMany(path => path.Zip(path.Skip(1)))];
    }
}
