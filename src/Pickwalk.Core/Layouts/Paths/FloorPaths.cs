using System.Runtime.CompilerServices;
using Pickwalk.Model;
using Pickwalk.Support;

namespace Pickwalk.Layouts.Paths;

/// <summary>
/// Shortest paths on an open floor. Such a path is a straight line, or it goes from corner to corner of the obstacles
/// along lines of sight. Those lines form the visibility graph.
/// </summary>
internal sealed class FloorPaths : ShortestPathProvider
{
    private const string MemoryRemedy = "Plan fewer orders at once, or draw the obstacles with fewer corners.";

    // A single query takes about as long as computing this many entries of the table.
    private const int TableEntriesPerQuery = 16;

    private readonly VisibilityIndex visibility;

    // The nodes of the visibility graph: first the places (the points that tours can visit), then the corners.
    private readonly FloorPoint[] points;

    // For each node: its lines of sight. Lines between two places are left out, and tested when they are needed.
    private readonly Arc[][] arcs;

    // The distance from each corner to each place. It is computed only if there are fewer corners than places.
    private double[][]? fromCorner;
    private Dijkstra? pathSearch;

    public FloorPaths(FloorWarehouse floor, LocationIndex places, int threads)
        : base(places, FloorTickSize.For(floor, places), FloorTickSize.LongestPath(floor))
    {
        var corners = floor.MergedObstacles.Corners;
        points = [.. places.Names.Select(code => floor.Locations[code]), .. corners.Select(corner => corner.Point)];
        visibility = new VisibilityIndex(floor.MergedObstacles.Walls);

        var toEarlier = FindLinesToEarlierNodes([.. corners], threads);
        var toLater = Reverse(toEarlier);
        arcs = new Arc[points.Length][];
        ParallelWork.Run(points.Length, threads, (_, node) =>
        {
            arcs[node] = WithoutLinesPastCorners(node, toEarlier[node].Concat(toLater[node]));
            toEarlier[node] = [];
            toLater[node] = [];
        });
    }

    private int CornerCount => points.Length - Places.Count;

    public override void PrepareDistances(int threads)
    {
        int placeCount = Places.Count;
        if (fromCorner is null && CornerCount < placeCount)
        {
            MemoryLimit.Require(
                (double)CornerCount * placeCount * sizeof(double),
                $"The table of distances from {CornerCount:N0} corners to {placeCount:N0} places",
                MemoryRemedy);
            fromCorner = CreateSearches(threads).Run(
                CornerCount, (search, corner) => search.DistancesFrom(placeCount + corner)[..placeCount].ToArray());
        }
    }

    public override void FillTable(float[][] table, int threads, Func<bool> shouldStop) =>
        CreateSearches(threads).Each(table.Length, (search, from) =>
        {
            if (!shouldStop())
            {
                FillToEarlierPlaces(from, fromCorner is null ? search.DistancesFrom(from) : ViaCorners(from), table);
            }
        });

    public override DistanceQueries? CreateQueries() => fromCorner is null
        ? null
        : new DistanceQueries(Distance, IsSymmetric: true, (long)Places.Count * Places.Count / TableEntriesPerQuery);

    public override FloorPoint? PointOf(int place) => points[place];

    public override IEnumerable<Waypoint>? PathBetween(int from, int to)
    {
        int blockingWall = 0;
        if (visibility.IsClear(points[from], points[to], ref blockingWall))
        {
            return [];
        }

        pathSearch ??= new Dijkstra(arcs, firstInnerNode: Places.Count);
        return pathSearch.NodesBetween(from, to)?.Select(corner => new Waypoint(null, points[corner]));
    }

    // For each node: its incoming arcs, reversed.
    private static Arc[][] Reverse(Arc[][] arcs)
    {
        var counts = new int[arcs.Length];
        foreach (var arc in arcs.SelectMany(outgoing => outgoing))
        {
            counts[arc.To]++;
        }

        Arc[][] reversed = Array.ConvertAll(counts, count => new Arc[count]);
        Array.Clear(counts);
        for (int from = 0; from < arcs.Length; from++)
        {
            foreach (var (to, length) in arcs[from])
            {
                reversed[to][counts[to]++] = new Arc(from, length);
            }
        }

        return reversed;
    }

    private Workers<Dijkstra> CreateSearches(int threads) =>
        new(Dijkstra.ThreadsThatFit(arcs, threads), () => new Dijkstra(arcs, firstInnerNode: Places.Count));

    // For each corner: its lines of sight to nodes with a lower number. A shortest path turns only around an obstacle,
    // so a line is needed only if it is tangent to the obstacle at each corner where it ends.
    private Arc[][] FindLinesToEarlierNodes(MergedObstacles.Corner[] corners, int threads)
    {
        int firstCorner = Places.Count;
        var lines = new Arc[points.Length][];
        Array.Fill(lines, []);
        long lineCount = 0;
        ParallelWork.Run(corners.Length, threads, (_, corner) =>
        {
            int from = firstCorner + corner, blockingWall = 0;
            List<Arc> found = [];
            for (int to = 0; to < from; to++)
            {
                if (corners[corner].IsTangentFrom(points[to])
                    && (to < firstCorner || corners[to - firstCorner].IsTangentFrom(points[from]))
                    && visibility.IsClear(points[from], points[to], ref blockingWall))
                {
                    found.Add(new Arc(to, StraightDistance(from, to)));
                }
            }

            // Every line found so far will also be stored for its other direction.
            MemoryLimit.Require(
                (double)Interlocked.Add(ref lineCount, found.Count) * Unsafe.SizeOf<Arc>(),
                $"Finding the lines of sight among {corners.Length:N0} corners and {firstCorner:N0} places",
                MemoryRemedy);
            lines[from] = [.. found];
        });
        return lines;
    }

    // Racks stand in rows, so many lines of sight pass exactly through a nearer corner. A path can go through that
    // corner at the same length, so the longer line is not needed.
    private Arc[] WithoutLinesPastCorners(int from, IEnumerable<Arc> lines)
    {
        // Angles are rounded to 1e-9 radians, so that nearly equal directions count as equal.
        const double StepsPerRadian = 1e9;
        HashSet<double> directionsOfCorners = [];
        List<Arc> kept = [];
        foreach (var line in lines.OrderBy(line => line.Length))
        {
            double angle = Math.Atan2(points[line.To].Y - points[from].Y, points[line.To].X - points[from].X);
            double direction = Math.Round(StepsPerRadian * angle);
            if (line.Length == 0)
            {
                kept.Add(line);
            }
            else if (!directionsOfCorners.Contains(direction))
            {
                kept.Add(line);
                if (line.To >= Places.Count)
                {
                    directionsOfCorners.Add(direction);
                }
            }
        }

        return [.. kept];
    }

    // The distance from a place to each place with a lower number, on paths that pass at least one corner.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double[] ViaCorners(int from)
    {
        var shortest = new double[from];
        Array.Fill(shortest, double.PositiveInfinity);
        foreach (var (corner, length) in arcs[from])
        {
            double[] onward = fromCorner![corner - Places.Count];
            for (int to = 0; to < shortest.Length; to++)
            {
                shortest[to] = double.MinNative(shortest[to], length + onward[to]);
            }
        }

        return shortest;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void FillToEarlierPlaces(int from, ReadOnlySpan<double> viaCorners, float[][] table)
    {
        int blockingWall = 0;
        for (int to = 0; to < from; to++)
        {
            bool isClear = visibility.IsClear(points[from], points[to], ref blockingWall);
            float distance = (float)(isClear ? StraightDistance(from, to) : viaCorners[to]);
            table[from][to] = distance;
            table[to][from] = distance;
        }
    }

    // One entry of the table. As there, it is computed from the place with the higher number.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double Distance(int a, int b)
    {
        int from = Math.Max(a, b), to = Math.Min(a, b), blockingWall = 0;
        if (from == to || visibility.IsClear(points[from], points[to], ref blockingWall))
        {
            return StraightDistance(from, to);
        }

        double shortest = double.PositiveInfinity;
        foreach (var (corner, length) in arcs[from])
        {
            shortest = double.MinNative(shortest, length + fromCorner![corner - Places.Count][to]);
        }

        return shortest;
    }

    private double StraightDistance(int from, int to) => ToTicks(points[from].DistanceTo(points[to]));
}
