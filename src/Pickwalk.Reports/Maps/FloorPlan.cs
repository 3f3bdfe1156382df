using Pickwalk.Model;

namespace Pickwalk.Reports.Maps;

/// <summary>What a map shows of a warehouse, in the warehouse's own coordinates.</summary>
/// <param name="Start">Where routes begin.</param>
/// <param name="End">Where routes end.</param>
/// <param name="FindLocation">Gives the pick point of a location code, or null if the code is unknown.</param>
internal sealed record FloorPlan(FloorPoint Start, FloorPoint End, Func<string, FloorPoint?> FindLocation)
{
    /// <summary>The outlines of racks and other obstacles.</summary>
    public IReadOnlyList<FloorPoint[]> Racks { get; init; } = [];

    /// <summary>Points that are not drawn, but must lie inside the map.</summary>
    public IReadOnlyList<FloorPoint> ExtentPoints { get; init; } = [];

    /// <summary>The lines between a rack's bays. They are computed only if the map is large enough for them.</summary>
    public IEnumerable<FloorPoint[]> BayDividers { get; init; } = [];

    /// <summary>The distance from one bay divider to the next.</summary>
    public double BayLength { get; init; }

    /// <summary>Rectangles around the closed parts of aisles.</summary>
    public IReadOnlyList<FloorPoint[]> ClosedAreas { get; init; } = [];

    /// <summary>Lines to draw: the edges of a graph warehouse, or the one-way aisles.</summary>
    public IReadOnlyList<(FloorPoint From, FloorPoint To, bool IsOneWay)> Walkways { get; init; } = [];

    /// <summary>The nodes of a graph warehouse or the locations of a floor warehouse, by name.</summary>
    public IReadOnlyDictionary<string, FloorPoint> NamedPoints { get; init; } = new Dictionary<string, FloorPoint>();

    /// <summary>The names of the aisles, which are written along the top.</summary>
    public IReadOnlyList<(string Name, double X)> AisleLabels { get; init; } = [];

    /// <summary>The numbers of some bays, which are written along the left side.</summary>
    public IReadOnlyList<(string Name, double Y)> BayLabels { get; init; } = [];

    /// <summary>The floor plan of a warehouse, or null if the warehouse has no coordinates.</summary>
    /// <param name="warehouse">The warehouse.</param>
    /// <param name="codes">Location codes in use. They show whether aisles are named by letters or numbers.</param>
    public static FloorPlan? Of(Warehouse warehouse, IEnumerable<string> codes) => warehouse switch
    {
        AisleWarehouse aisles => new AisleFloorPlanBuilder(aisles).Build(codes),
        FloorWarehouse floor => OfFloor(floor),
        GraphWarehouse graph => OfGraph(graph),
        _ => null,
    };

    private static FloorPlan OfFloor(FloorWarehouse floor)
    {
        var points = floor.Locations;
        return new(points[floor.Start], points[floor.End], code => Find(points, code))
        {
            Racks = [.. floor.Obstacles.Select(corners => corners.ToArray())],
            NamedPoints = points,
        };
    }

    private static FloorPlan? OfGraph(GraphWarehouse graph)
    {
        var points = graph.Points;
        if (!graph.Edges.All(edge => points.ContainsKey(edge.From) && points.ContainsKey(edge.To)))
        {
            return null;
        }

        string NodeOf(string code) => graph.Bins.GetValueOrDefault(code, code);
        return new(points[graph.Start], points[graph.End], code => Find(points, NodeOf(code)))
        {
            Walkways = [.. graph.Edges.Select(edge => (points[edge.From], points[edge.To], edge.OneWay))],
            NamedPoints = points,
        };
    }

    private static FloorPoint? Find(IReadOnlyDictionary<string, FloorPoint> points, string name) =>
        points.TryGetValue(name, out var point) ? point : null;
}
