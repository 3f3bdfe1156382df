using System.Collections.Immutable;
using NetTopologySuite.Algorithm;
using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Prepared;
using NetTopologySuite.Operation.Buffer;

namespace Pickwalk.Model;

/// <summary>A floor's obstacles as one shape, and what it hides from what. Safe to share between threads.</summary>
internal sealed class Solid
{
    private const string Field = "obstacles";

    // Of the floor's extent. Gaps this thin are closed, and a walk may cut this deep into an edge.
    private const double Hair = 1e-8;

    private static readonly BufferParameters Sharp = new() { JoinStyle = JoinStyle.Mitre, MitreLimit = 1000 };

    private readonly IPreparedGeometry[] cores;

    public Solid(ImmutableArray<ImmutableArray<FloorPoint>> obstacles)
    {
        var polygons = new GeometryCollection([.. obstacles.Select(PolygonOf)]);
        double hair = Hair * polygons.Coordinates.Select(corner => Math.Abs(corner.X) + Math.Abs(corner.Y)).DefaultIfEmpty().Max();

        // Growing joins what touches, also at a single corner. Shrinking again parts those corners, so each gets a plug.
        var union = polygons.IsEmpty ? polygons : polygons.Union();
        var shrunk = union.Buffer(hair, Sharp).Buffer(-2 * hair, Sharp);
        var pinches = Rings(union).SelectMany(ring => ring.Coordinates.Skip(1)).CountBy(corner => corner)
            .Where(entry => entry.Value > 1).Select(entry => entry.Key);

        var parts = Enumerable.Range(0, shrunk.NumGeometries).Select(shrunk.GetGeometryN).Where(part => !part.IsEmpty);
        cores = [.. parts.Concat(pinches.Select(pinch => new Point(pinch).Buffer(hair, 2))).Select(PreparedGeometryFactory.Prepare)];
        var corners = polygons.Geometries.SelectMany(ConvexCorners);
        Corners = [.. corners.Select(corner => new FloorPoint(corner.X, corner.Y)).Distinct().Where(corner => !Contains(corner))];
    }

    /// <summary>The points at which a shortest walk can turn.</summary>
    public ImmutableArray<FloorPoint> Corners { get; }

    public static bool IsInRange(FloorPoint point) => Math.Abs(point.X) + Math.Abs(point.Y) <= Require.LongestLength;

    public bool Contains(FloorPoint point) => Meets(new Point(point.X, point.Y));

    public bool Blocks(FloorPoint from, FloorPoint to) => from != to && Meets(new LineString([new(from.X, from.Y), new(to.X, to.Y)]));

    private static Polygon PolygonOf(ImmutableArray<FloorPoint> corners, int index)
    {
        var polygon = corners.Distinct().Count() >= 3 && corners.All(IsInRange)
            ? new Polygon(new LinearRing([.. corners.Append(corners[0]).Select(corner => new Coordinate(corner.X, corner.Y))]))
            : null;
        return polygon is { IsValid: true }
            ? polygon
            : throw new InvalidProblemException(
                Field, $"Obstacle {index + 1} has no area, or its edges cross. Give three or more corners, in order around it.");
    }

    private static IEnumerable<Coordinate> ConvexCorners(Geometry polygon)
    {
        Coordinate[] ring = CoordinateArrays.RemoveRepeatedPoints(polygon.Coordinates);
        var turn = Orientation.IsCCW(ring) ? OrientationIndex.Left : OrientationIndex.Right;
        return ring.SkipLast(1)
            .Where((corner, i) => Orientation.Index(ring[i == 0 ? ring.Length - 2 : i - 1], corner, ring[i + 1]) == turn);
    }

    private static IEnumerable<LineString> Rings(Geometry shape) => Enumerable.Range(0, shape.NumGeometries)
        .Select(shape.GetGeometryN)
        .OfType<Polygon>()
        .SelectMany(polygon => polygon.InteriorRings.Prepend(polygon.ExteriorRing));

    private bool Meets(Geometry shape) => Array.Exists(cores, core => core.Intersects(shape));
}
