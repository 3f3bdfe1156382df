using System.Collections.Immutable;
using NetTopologySuite.Algorithm;
using NetTopologySuite.Algorithm.Locate;
using NetTopologySuite.Geometries;
using NetTopologySuite.Index.Strtree;
using NetTopologySuite.Operation.Buffer;

namespace Pickwalk.Model;

/// <summary>
/// A floor's obstacles, with those that touch or overlap merged into one shape. Thread-safe.
/// </summary>
internal sealed class MergedObstacles
{
    // As a fraction of the floor's size. Narrower gaps are closed, and a walk may cut this far into an obstacle.
    private const double RelativeTolerance = 1e-8;

    // The tolerance is also at most this fraction of the smallest obstacle, as far as the precision of doubles allows.
    private const double ToleranceOfSmallest = 1e-5, MinRelativeTolerance = 1e-13;

    private static readonly BufferParameters SharpCorners = new() { JoinStyle = JoinStyle.Mitre, MitreLimit = 1000 };

    private readonly STRtree<IndexedPointInAreaLocator> interiors = new();

    public MergedObstacles(ImmutableArray<ImmutableArray<FloorPoint>> obstacles)
    {
        var polygons = new GeometryCollection([.. obstacles.Select(ToPolygon)]);
        double size =
            polygons.Coordinates.Select(corner => Math.Abs(corner.X) + Math.Abs(corner.Y)).DefaultIfEmpty().Max();

        // One distant obstacle must not make the tolerance so large that it erodes the others.
        double smallest =
            polygons.Geometries.Select(polygon => polygon.EnvelopeInternal.Diameter).DefaultIfEmpty().Min();
        double tolerance =
            Math.Clamp(ToleranceOfSmallest * smallest, MinRelativeTolerance * size, RelativeTolerance * size);

        // Growing the shapes merges those that touch. Shrinking them by twice as much lets a walk follow their edges.
        var union = polygons.IsEmpty ? polygons : polygons.Union();
        var shrunk = union.Buffer(tolerance, SharpCorners).Buffer(-2 * tolerance, SharpCorners);

        // Shrinking opens a gap where two obstacles meet at a single corner, so a tiny obstacle closes it again.
        var sharedCorners = Rings(union).SelectMany(ring => ring.Coordinates.Skip(1)).CountBy(corner => corner)
            .Where(entry => entry.Value > 1).Select(entry => entry.Key);
        Geometry[] parts =
            [.. Polygons(shrunk), .. sharedCorners.Select(corner => new Point(corner).Buffer(tolerance, 2))];

        Array.ForEach(parts, part => interiors.Insert(part.EnvelopeInternal, new IndexedPointInAreaLocator(part)));
        interiors.Build();
        Walls = [.. parts.SelectMany(Rings).SelectMany(WallsOf)];
        Corners =
            [.. polygons.Geometries.SelectMany(ConvexCorners).Distinct().Where(corner => !Contains(corner.Point))];
    }

    /// <summary>The obstacles' convex corners. A shortest walk turns only at these.</summary>
    public ImmutableArray<Corner> Corners { get; }

    /// <summary>The outline, moved slightly inwards. A straight walk is allowed if it crosses none of these.</summary>
    public ImmutableArray<Wall> Walls { get; }

    /// <summary>Whether a point is inside an obstacle. A point on the edge is not.</summary>
    public bool Contains(FloorPoint point)
    {
        var at = new Coordinate(point.X, point.Y);
        return interiors.Query(new Envelope(at)).Any(interior => interior.Locate(at) != Location.Exterior);
    }

    private static FloorPoint ToPoint(Coordinate point) => new(point.X, point.Y);

    private static Polygon ToPolygon(ImmutableArray<FloorPoint> corners, int index)
    {
        var polygon = corners.Distinct().Count() >= 3 && corners.All(corner => corner.IsInRange)
            ? new Polygon(new LinearRing([.. corners.Append(corners[0]).Select(at => new Coordinate(at.X, at.Y))]))
            : null;
        return polygon is { IsValid: true }
            ? polygon
            : throw Require.Invalid(
                "obstacles",
                value: null,
                $"Obstacle {index + 1} has no area, or its edges cross.",
                $"Give three or more corners, in order around it.",
                index);
    }

    private static IEnumerable<Wall> WallsOf(LineString ring) =>
        ring.Coordinates.Zip(ring.Coordinates.Skip(1), (a, b) => new Wall(ToPoint(a), ToPoint(b)));

    private static IEnumerable<Corner> ConvexCorners(Geometry polygon)
    {
        Coordinate[] ring = CoordinateArrays.RemoveRepeatedPoints(polygon.Coordinates);
        var convexTurn = Orientation.IsCCW(ring) ? OrientationIndex.Left : OrientationIndex.Right;
        return ring.SkipLast(1)
            .Select((corner, i) => (Before: ring[i == 0 ? ring.Length - 2 : i - 1], At: corner, After: ring[i + 1]))
            .Where(corner => Orientation.Index(corner.Before, corner.At, corner.After) == convexTurn)
            .Select(corner => new Corner(ToPoint(corner.At), ToPoint(corner.Before), ToPoint(corner.After)));
    }

    private static IEnumerable<Polygon> Polygons(Geometry shape) => Enumerable.Range(0, shape.NumGeometries)
        .Select(shape.GetGeometryN).OfType<Polygon>().Where(polygon => !polygon.IsEmpty);

    private static IEnumerable<LineString> Rings(Geometry shape) =>
        Polygons(shape).SelectMany(polygon => polygon.InteriorRings.Prepend(polygon.ExteriorRing));

    /// <summary>A straight piece of the outline, from A to B.</summary>
    public readonly record struct Wall(FloorPoint A, FloorPoint B);

    /// <summary>An obstacle's convex corner, with the corners before and after it on the outline.</summary>
    public readonly record struct Corner(FloorPoint Point, FloorPoint Before, FloorPoint After)
    {
        /// <summary>
        /// Whether the line from another point only touches the obstacle at this corner. If the line would go on into
        /// the obstacle, no shortest walk from that point turns here.
        /// </summary>
        public bool IsTangentFrom(FloorPoint other)
        {
            const double AngleTolerance = 1e-4;
            double sideOfBefore = Point.SideOf(other, Before), sideOfAfter = Point.SideOf(other, After);
            if (sideOfBefore * sideOfAfter >= 0)
            {
                return true;
            }

            double tolerance = AngleTolerance * Point.DistanceTo(other);
            return Math.Abs(sideOfBefore) <= tolerance * Point.DistanceTo(Before)
                || Math.Abs(sideOfAfter) <= tolerance * Point.DistanceTo(After);
        }
    }
}
