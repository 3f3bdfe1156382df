using System.Runtime.CompilerServices;
using Pickwalk.Model;
using Pickwalk.Support;

namespace Pickwalk.Layouts.Paths;

/// <summary>A shortest walk over a floor is a straight line, or goes from corner to corner along lines of sight.</summary>
internal sealed class FloorPaths : ShortestPathProvider
{
    private readonly VisibilityIndex sight;

    // The places, then the corners.
    private readonly FloorPoint[] points;

    // Those that begin or end at a corner.
    private readonly Arc[][] arcs;
    private Dijkstra? tracer;

    public FloorPaths(FloorWarehouse floor, LocationIndex places, int threads)
        : base(places, TickFor([(double)FinestTick], LongestWay(floor)))
    {
        var corners = floor.MergedObstacles.Corners;
        int first = places.Names.Length;
        points = [.. places.Names.Select(code => floor.Locations[code]), .. corners.Select(corner => corner.Point)];
        sight = new VisibilityIndex(floor.MergedObstacles.Walls);

        var earlier = new List<Arc>[points.Length];
        Array.Fill(earlier, []);
        ParallelWork.Run(corners.Length, threads, (_, corner) =>
        {
            int from = first + corner, wall = 0;
            earlier[from] = [];
            for (int to = 0; to < from; to++)
            {
                if (corners[corner].IsGrazedFrom(points[to]) && (to < first || corners[to - first].IsGrazedFrom(points[from]))
                    && sight.IsClear(points[from], points[to], ref wall))
                {
                    earlier[from].Add(new Arc(to, Straight(from, to)));
                }
            }
        });

        var later = earlier.SelectMany((own, from) => own.Select(arc => (arc.To, Back: arc with { To = from })))
            .ToLookup(entry => entry.To, entry => entry.Back);
        arcs = [.. earlier.Select((own, node) => UpToNextCorner(node, own.Concat(later[node])))];
    }

    // It searches from the places or from the corners, whichever are fewer.
    public override void Measure(float[][] table, int threads)
    {
        int places = table.Length, corners = points.Length - places;
        var workers = new Workers<Dijkstra>(threads, () => new Dijkstra(arcs, places));
        if (places <= corners)
        {
            workers.Each(places, (search, from) => MeasureToEarlier(from, search.From(from), table));
            return;
        }

        double[][] fromCorner = workers.Run(corners, (search, corner) => search.From(places + corner)[..places].ToArray());
        ParallelWork.Run(places, threads, (_, from) => MeasureToEarlier(from, ByFirstCorner(from, fromCorner), table));
    }

    public override FloorPoint? PointOf(int place) => points[place];

    public override IEnumerable<Waypoint>? Between(int from, int to)
    {
        int wall = 0;
        return sight.IsClear(points[from], points[to], ref wall)
            ? []
            : (tracer ??= new Dijkstra(arcs, Places.Names.Length)).Between(from, to)?.Select(corner => new Waypoint(null, points[corner]));
    }

    // Across the floor and around every obstacle.
    private static double LongestWay(FloorWarehouse floor)
    {
        FloorPoint origin = floor.Locations[floor.Start];
        return (
            2 * floor.Locations.Values.Max(point => point.DistanceTo(origin))) + floor.MergedObstacles.Walls.Sum(wall => wall.A.DistanceTo(wall.B));
    }

    // Racks stand in rows, so most lines of sight run past a nearer corner, and can go by way of it.
    private Arc[] UpToNextCorner(int from, IEnumerable<Arc> lines)
    {
        const double StepsPerRadian = 1e9;
        HashSet<double> passed = [];
        List<Arc> kept = [];
        foreach (var line in lines.OrderBy(line => line.Length))
        {
            double bearing = Math.Round(
                StepsPerRadian * Math.Atan2(points[line.To].Y - points[from].Y, points[line.To].X - points[from].X));
            if (line.Length == 0 || (line.To < Places.Names.Length ? !passed.Contains(bearing) : passed.Add(bearing)))
            {
                kept.Add(line);
            }
        }

        return [.. kept];
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double[] ByFirstCorner(int from, double[][] fromCorner)
    {
        var least = new double[from];
        Array.Fill(least, double.PositiveInfinity);
        foreach (var (corner, length) in arcs[from])
        {
            double[] onward = fromCorner[corner - Places.Names.Length];
            for (int to = 0; to < least.Length; to++)
            {
                least[to] = double.MinNative(least[to], length + onward[to]);
            }
        }

        return least;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void MeasureToEarlier(int from, ReadOnlySpan<double> byCorners, float[][] table)
    {
        for (int to = 0, wall = 0; to < from; to++)
        {
            table[from][to] = table[to][from] = (float)(
                sight.IsClear(points[from], points[to], ref wall) ? Straight(from, to) : byCorners[to]);
        }
    }

    private double Straight(int from, int to) => Ticks(points[from].DistanceTo(points[to]));
}
