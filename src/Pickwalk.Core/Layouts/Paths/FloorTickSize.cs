using Pickwalk.Model;

namespace Pickwalk.Layouts.Paths;

/// <summary>
/// Chooses the tick for an open floor, where pickers walk freely around obstacles. The tick is a small length, and
/// every distance is stored as a whole number of ticks.
/// </summary>
/// <remarks>
/// A path consists of straight segments between stops and obstacle corners. Each segment is rounded to whole ticks,
/// which is accurate for a long segment. Short segments are harmless if there are too few to matter in any tour.
/// </remarks>
internal static class FloorTickSize
{
    // Rounding changes a segment by at most half a tick, which is accurate enough from this many ticks up.
    private const double MinAccurateTicks = 0.5 / TickSize.MaxRelativeError;

    // The maximum relative error that all short segments together may cause in a tour's length.
    private const double MaxErrorOfShortSegments = 2e-5;

    // Points are sorted along a line at this angle in radians. It is parallel to neither axis, so that the points of
    // one row of racks get different sort keys.
    private const double SortAngle = 1;

    /// <summary>
    /// An upper bound on every distance: twice the straight line from the start to the farthest location, plus the
    /// length of all obstacle walls.
    /// </summary>
    public static double LongestPath(FloorWarehouse floor)
    {
        FloorPoint start = floor.Locations[floor.Start];
        return (2 * floor.Locations.Values.Max(point => point.DistanceTo(start)))
            + floor.MergedObstacles.Walls.Sum(wall => wall.A.DistanceTo(wall.B));
    }

    /// <summary>
    /// Starts with the tick that suits the longest path, and divides it by 10 until every tour is accurate or the
    /// finest tick is reached.
    /// </summary>
    public static decimal For(FloorWarehouse floor, LocationIndex places)
    {
        FloorPoint start = floor.Locations[floor.Start], end = floor.Locations[floor.End];
        FloorPoint[] stops = Array.ConvertAll(places.Names, name => floor.Locations[name]);
        double shortestTour = stops.Select(stop => start.DistanceTo(stop) + stop.DistanceTo(end))
            .Where(length => length > 0)
            .DefaultIfEmpty(double.PositiveInfinity)
            .Min();
        var corners = floor.MergedObstacles.Corners.Select(corner => corner.Point);
        FloorPoint[] points = [.. stops.Concat(corners).Distinct().OrderBy(SortKey)];

        // A tour may walk a short segment twice, with half a tick of error each time.
        bool IsAccurate(double tick) =>
            CountPointsWithNeighbour(points, MinAccurateTicks * tick) * tick <= MaxErrorOfShortSegments * shortestTour;

        decimal chosen = TickSize.ForRangeOf(LongestPath(floor));
        while (chosen > TickSize.Finest && !IsAccurate((double)chosen))
        {
            chosen /= 10;
        }

        return chosen;
    }

    private static double SortKey(FloorPoint point) =>
        (point.X * Math.Cos(SortAngle)) + (point.Y * Math.Sin(SortAngle));

    // Counts the points that have a later one within a radius. Their sort keys differ by at most that radius.
    private static int CountPointsWithNeighbour(FloorPoint[] sorted, double radius)
    {
        double[] keys = Array.ConvertAll(sorted, SortKey);
        int count = 0;
        for (int i = 0; i < sorted.Length; i++)
        {
            for (int later = i + 1; later < sorted.Length && keys[later] - keys[i] <= radius; later++)
            {
                if (sorted[i].DistanceTo(sorted[later]) < radius)
                {
                    count++;
                    break;
                }
            }
        }

        return count;
    }
}
