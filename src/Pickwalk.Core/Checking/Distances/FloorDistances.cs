using System.Runtime.CompilerServices;
using Pickwalk.Model;

namespace Pickwalk.Checking.Distances;

/// <summary>
/// Distances over an open floor. A shortest walk is a straight line, or turns only at corners of obstacles. The nodes
/// are those corners, followed by the places (the distinct points of the locations). The corners visible from a node
/// are computed when a search first needs them.
/// </summary>
internal sealed class FloorDistances : NetworkDistances
{
    // A line that points into an obstacle by less than this angle, in radians, counts as running along its edge.
    private const double AngleTolerance = 1e-4;

    // The typical number of corners visible from a corner, for predicting the work of a search.
    private const int TypicalLinks = 32;

    private readonly FloorWarehouse floor;
    private readonly MergedObstacles.Corner[] corners;
    private readonly FloorPoint[] points;
    private readonly Dictionary<FloorPoint, int> placeAt = [];
    private readonly WallTree walls;

    // By node; null until they are needed. Two threads may both compute an entry, with the same result.
    private readonly Link[]?[] linksToCorners;

    public FloorDistances(FloorWarehouse floor)
    {
        this.floor = floor;
        corners = [.. floor.MergedObstacles.Corners];
        walls = new WallTree([.. floor.MergedObstacles.Walls]);
        List<FloorPoint> nodes = [];
        foreach (var corner in corners)
        {
            nodes.Add(corner.Point);
        }

        foreach (var point in floor.Locations.Values)
        {
            if (placeAt.TryAdd(point, nodes.Count))
            {
                nodes.Add(point);
            }
        }

        points = [.. nodes];
        linksToCorners = new Link[]?[points.Length];
        Start = placeAt[floor.Locations[floor.Start]];
        End = placeAt[floor.Locations[floor.End]];
    }

    public override int Start { get; }

    public override int End { get; }

    public override int NodeCount => points.Length;

    protected override long StepsOfFullSearch => (long)corners.Length * (PathSearch.StepsPerNode + TypicalLinks);

    public override int? PlaceOf(string code) =>
        floor.Locations.TryGetValue(code, out var point) ? placeAt[point] : null;

    // Floor distances are symmetric. Reversing the legs that lead to the end lets one search measure all of them.
    public override double[] Measure(List<Leg> legs) =>
        base.Measure(legs.ConvertAll(leg => leg.To == End ? new Leg(End, leg.From) : leg));

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override double LowerBound(int from, int to)
    {
        double x = points[to].X - points[from].X;
        double y = points[to].Y - points[from].Y;
        return Math.Sqrt((x * x) + (y * y));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override double? KnownDistance(int from, int to) =>
        CanTurnAt(from, to) && walls.FindCrossed(points[from], points[to]) < 0 ? LowerBound(from, to) : null;

    public override Link[] LinksFrom(int node) => linksToCorners[node] ??= FindVisibleCorners(node);

    protected override double DistanceAfterFullSearch(PathSearch search, int from, int to)
    {
        if (KnownDistance(from, to) is { } straight)
        {
            return straight;
        }

        double shortest = double.PositiveInfinity;
        foreach (var link in LinksFrom(to))
        {
            shortest = Math.Min(shortest, search.DistanceTo(link.To) + link.Length);
        }

        return shortest;
    }

    // A shortest walk bends around a corner, so the obstacle lies on one side of the line to the next node.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool CanTurnAt(int node, int next)
    {
        if (node >= corners.Length)
        {
            return true;
        }

        ref var corner = ref corners[node];
        double before = WallTree.Side(corner.Point, points[next], corner.Before);
        double after = WallTree.Side(corner.Point, points[next], corner.After);
        if (before * after >= 0)
        {
            return true;
        }

        double margin = AngleTolerance * ManhattanDistance(corner.Point, points[next]);
        return Math.Abs(before) <= margin * ManhattanDistance(corner.Point, corner.Before)
            || Math.Abs(after) <= margin * ManhattanDistance(corner.Point, corner.After);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double ManhattanDistance(FloorPoint from, FloorPoint to) =>
        Math.Abs(from.X - to.X) + Math.Abs(from.Y - to.Y);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Link[] FindVisibleCorners(int node)
    {
        // A wall that hides one corner often hides the next, so the last few such walls are tried first.
        Span<int> recentWalls = [-1, -1, -1, -1];
        List<Link> links = [];
        for (int corner = 0; corner < corners.Length; corner++)
        {
            if (corner != node && CanTurnAt(corner, node) && CanTurnAt(node, corner)
                && !walls.HasWallBetween(points[node], points[corner], recentWalls))
            {
                links.Add(new Link(corner, LowerBound(node, corner)));
            }
        }

        return [.. links];
    }
}
