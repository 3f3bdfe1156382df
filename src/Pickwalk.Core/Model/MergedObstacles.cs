using System.Collections.Immutable;
using NetTopologySuite.Algorithm;
using NetTopologySuite.Algorithm.Locate;
using NetTopologySuite.Geometries;
using NetTopologySuite.Index.Strtree;
using NetTopologySuite.Operation.Buffer;

namespace Pickwalk.Model;

/// <summary>A floor's obstacles as one shape. Safe to share between threads.</summary>
internal sealed class MergedObstacles
{
    private const string Field = "obstacles";

    // Of the floor's extent. Gaps this thin are closed, and a walk may cut this deep into an edge.
    private const double Hair = 1e-8;

    private static readonly BufferParameters Sharp = new() { JoinStyle = JoinStyle.Mitre, MitreLimit = 1000 };

    private readonly STRtree<IndexedPointInAreaLocator> cores = new();

    public MergedObstacles(ImmutableArray<ImmutableArray<FloorPoint>> obstacles)
    {
        var polygons = new GeometryCollection([.. obstacles.Select(PolygonOf)]);
        double hair = Hair * polygons.Coordinates.Select(corner => Math.Abs(corner.X) + Math.Abs(corner.Y)).DefaultIfEmpty().Max();

        // Growing joins what touches, also at a single corner. Shrinking again parts those corners, so each gets a plug.
        var union = polygons.IsEmpty ? polygons : polygons.Union();
        var shrunk = union.Buffer(hair, Sharp).Buffer(-2 * hair, Sharp);
        var pinches = Rings(union).SelectMany(ring => ring.Coordinates.Skip(1)).CountBy(corner => corner)
            .Where(entry => entry.Value > 1).Select(entry => entry.Key);

        Geometry[] parts = [.. Polygons(shrunk), .. pinches.Select(pinch => new Point(pinch).Buffer(hair, 2))];
        Array.ForEach(parts, part => cores.Insert(part.EnvelopeInternal, new IndexedPointInAreaLocator(part)));
        cores.Build();
        Walls =
        [
            .. parts.SelectMany(Rings).SelectMany(ring => ring.Coordinates.Zip(ring.Coordinates.Skip(1), (a, b) => new Wall(Of(a), Of(b)))),
        ];
        Corners = [.. polygons.Geometries.SelectMany(ConvexCorners).Distinct().Where(corner => !Contains(corner.Point))];
    }

    /// <summary>Where a shortest walk can turn.</summary>
    public ImmutableArray<Corner> Corners { get; }

    /// <summary>The outline, a hair inside the true one. A walk is allowed if it crosses none of it.</summary>
    public ImmutableArray<Wall> Walls { get; }

    public bool Contains(FloorPoint point)
    {
        var at = new Coordinate(point.X, point.Y);
        return cores.Query(new Envelope(at)).Any(core => core.Locate(at) != Location.Exterior);
    }

    private static FloorPoint Of(Coordinate point) => new(point.X, point.Y);

    private static Polygon PolygonOf(ImmutableArray<FloorPoint> corners, int index)
    {
        var polygon = corners.Distinct().Count() >= 3 && corners.All(corner => corner.IsInRange)
            ? new Polygon(new LinearRing([.. corners.Append(corners[0]).Select(corner => new Coordinate(corner.X, corner.Y))]))
            : null;
        return polygon is { IsValid: true }
            ? polygon
            : throw new InvalidProblemException(
                Field, $"Obstacle {index + 1} has no area, or its edges cross. Give three or more corners, in order around it.")
            {
                Index = index,
            };
    }

    private static IEnumerable<Corner> ConvexCorners(Geometry polygon)
    {
        Coordinate[] ring = CoordinateArrays.RemoveRepeatedPoints(polygon.Coordinates);
        var turn = Orientation.IsCCW(ring) ? OrientationIndex.Left : OrientationIndex.Right;
        return ring.SkipLast(1)
            .Select((corner, i) => (Before: ring[i == 0 ? ring.Length - 2 : i - 1], At: corner, After: ring[i + 1]))
            .Where(corner => Orientation.Index(corner.Before, corner.At, corner.After) == turn)
            .Select(corner => new Corner(Of(corner.At), Of(corner.Before), Of(corner.After)));
    }

    private static IEnumerable<Polygon> Polygons(Geometry shape) =>
        Enumerable.Range(0, shape.NumGeometries).Select(shape.GetGeometryN).OfType<Polygon>().Where(polygon => !polygon.IsEmpty);

    private static IEnumerable<LineString> Rings(Geometry shape) =>
        Polygons(shape).SelectMany(polygon => polygon.InteriorRings.Prepend(polygon.ExteriorRing));

    public readonly record struct Wall(FloorPoint A, FloorPoint B);

    /// <summary>An obstacle's convex corner, with the two next to it.</summary>
    public readonly record struct Corner(FloorPoint Point, FloorPoint Before, FloorPoint After)
    {
        /// <summary>
        /// False if a line from a point, carried on past the corner, clearly enters the obstacle. No shortest walk turns that way.
        /// </summary>
        public bool IsGrazedFrom(FloorPoint other)
        {
            const double LeastAngle = 1e-4;
            double before = Point.Turn(other, Before), after = Point.Turn(other, After);
            if (before * after >= 0)
            {
                return true;
            }

            double slack = LeastAngle * Point.DistanceTo(other);
            return Math.Abs(before) <= slack * Point.DistanceTo(Before) || Math.Abs(after) <= slack * Point.DistanceTo(After);
        }
    }
}
