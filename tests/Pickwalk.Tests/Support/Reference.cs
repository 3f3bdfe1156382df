using System.Globalization;
using Point = (double X, double Y);

namespace Pickwalk.Tests.Support;

/// <summary>
/// Computes distances, tours and optimal plans in parallel aisles by brute force. It shares no code with the solver, so
/// tests can compare the two. X counts from aisle 1, and Y from the front cross aisle.
/// </summary>
internal sealed class Reference
{
    private readonly AisleWarehouse warehouse;
    private readonly List<double> crossAisleYs = [0];
    private readonly List<double> bayYs = [];

    public Reference(Warehouse aisleWarehouse)
    {
        warehouse = (AisleWarehouse)aisleWarehouse;
        foreach (int bays in warehouse.BaysPerBlock)
        {
            double firstBayY = crossAisleYs[^1] + warehouse.EndClearance;
            bayYs.AddRange(Enumerable.Range(0, bays).Select(bay => firstBayY + (bay * warehouse.BayLength)));
            crossAisleYs.Add(bayYs[^1] + warehouse.EndClearance);
        }
    }

    private Point Depot => (AisleX(warehouse.Depot.Aisle), -warehouse.Depot.Distance);

    public static decimal Weight(Order order) => order.Lines.Sum(line => (line.Quantity * line.Weight) ?? 0);

    /// <summary>Asserts that two distances differ by no more than rounding.</summary>
    public static void AssertClose(double expected, double actual) =>
        Assert.Equal(expected, actual, 1e-7 * Math.Max(1, expected));

    /// <summary>The least distance over all ways to divide the orders into batches that fit the cart.</summary>
    public static double OptimalDistance(Problem problem, RoutingPolicy policy)
    {
        // A set of orders is a bit mask. Its best plan is one batch, or the best plans of two subsets together.
        var reference = new Reference(problem.Warehouse);
        var best = new double[1 << problem.Orders.Length];
        for (int set = 1; set < best.Length; set++)
        {
            Order[] batch = [.. problem.Orders.Where((_, index) => (set & (1 << index)) != 0)];
            bool fits = problem.Carts[0].Capacity.All(limit => limit.Value >= batch.Sum(order => limit.Key switch
            {
                "orders" => 1,
                "lines" => order.Lines.Length,
                _ => Weight(order),
            }));
            best[set] = fits
                ? reference.TourLength(batch.SelectMany(order => order.Lines).Select(line => line.Location!), policy)
                : double.PositiveInfinity;
            for (int subset = (set - 1) & set; subset > 0; subset = (subset - 1) & set)
            {
                best[set] = Math.Min(best[set], best[subset] + best[set ^ subset]);
            }
        }

        return best[^1];
    }

    /// <summary>The shortest distances between all pairs of nodes, by the Floyd-Warshall algorithm.</summary>
    public static double[][] ShortestDistances<T>(T[] nodes, Func<T, T, double> edgeLength)
    {
        double[][] distances = [.. nodes.Select(from => nodes.Select(to => edgeLength(from, to)).ToArray())];
        for (int via = 0; via < nodes.Length; via++)
        {
            foreach (double[] row in distances)
            {
                for (int to = 0; to < nodes.Length; to++)
                {
                    row[to] = Math.Min(row[to], row[via] + distances[via][to]);
                }
            }
        }

        return distances;
    }

    /// <summary>Whether a straight step between two Y coordinates runs along a cross aisle.</summary>
    public bool IsOnCrossAisle(double fromY, double toY) =>
        fromY == toY && crossAisleYs.Exists(y => Math.Abs(y - fromY) < 1e-7);

    /// <summary>The length of the tour that visits the locations in the given order.</summary>
    public double TourLengthInOrder(IEnumerable<string> locations)
    {
        Point[] points = [Depot, .. locations.Select(PointOf), Depot];
        return points.Zip(points.Skip(1), Distance).Sum();
    }

    /// <summary>The length of the tour that a routing policy makes through the locations.</summary>
    public double TourLength(IEnumerable<string> locations, RoutingPolicy policy) => policy switch
    {
        RoutingPolicy.Optimal => ShortestTour([.. locations.Select(PointOf).Distinct()]),
        RoutingPolicy.LocationOrder => TourLengthInOrder(locations.OrderBy(AisleOf).ThenBy(BayOf)),
        _ => AisleByAisleTour([.. locations.Select(PointOf)], policy),
    };

    private static int AisleOf(string code) => int.Parse(code.Split('-')[0], CultureInfo.InvariantCulture);

    private static int BayOf(string code) => int.Parse(code.Split('-')[1], CultureInfo.InvariantCulture);

    private double AisleX(int aisle) => warehouse.AisleSpacing.Take(aisle - 1).Sum();

    private Point PointOf(string code) => (AisleX(AisleOf(code)), bayYs[BayOf(code) - 1]);

    private double Distance(Point from, Point to) => from.X == to.X
        ? Math.Abs(from.Y - to.Y)
        : Math.Abs(from.X - to.X) + crossAisleYs.Min(y => Math.Abs(from.Y - y) + Math.Abs(to.Y - y));

    // The Held-Karp algorithm. best[set, last] is the shortest path from the depot through a set that ends at last.
    private double ShortestTour(Point[] points)
    {
        double[][] distances = [.. points.Select(from => points.Select(to => Distance(from, to)).ToArray())];
        int allPoints = (1 << points.Length) - 1;
        var best = new double[allPoints + 1, points.Length];
        for (int set = 1; set <= allPoints; set++)
        {
            for (int last = 0; last < points.Length; last++)
            {
                int others = set & ~(1 << last);
                best[set, last] = others == 0 ? Distance(Depot, points[last]) : double.PositiveInfinity;
                if (others == 0 || others == set)
                {
                    continue;
                }

                for (int previous = 0; previous < points.Length; previous++)
                {
                    best[set, last] = Math.Min(best[set, last], best[others, previous] + distances[previous][last]);
                }
            }
        }

        return points.Select((point, last) => best[allPoints, last] + Distance(point, Depot)).Min();
    }

    // The textbook formulas for the return, S-shape, midpoint, largest-gap and combined policies in one block.
    private double AisleByAisleTour(Point[] points, RoutingPolicy policy)
    {
        double aisleLength = crossAisleYs[^1];

        // For each aisle with picks, from left to right: the Y of its picks, from front to back.
        double[][] aisles =
        [
            .. points.GroupBy(point => point.X)
                .OrderBy(aisle => aisle.Key)
                .Select(aisle => aisle.Select(point => point.Y).Order().ToArray()),
        ];

        double FromFront(double[] ys) => 2 * ys[^1];

        double FromBack(double[] ys) => 2 * (aisleLength - ys[0]);

        double FromBothEndsToMidpoint(double[] ys)
        {
            bool IsInFrontHalf(double y) => 2 * y <= aisleLength + 1e-9;
            double lastInFrontHalf = ys.LastOrDefault(IsInFrontHalf);
            double firstInBackHalf = ys.FirstOrDefault(y => !IsInFrontHalf(y), aisleLength);
            return (2 * lastInFrontHalf) + (2 * (aisleLength - firstInBackHalf));
        }

        double FromBothEndsToLargestGap(double[] ys) =>
            2 * (aisleLength - ys.Append(aisleLength).Zip(ys.Prepend(0), (to, from) => to - from).Max());

        // Each aisle is either walked through or left at the end where it was entered. The tour ends at the front.
        double Combined(int aisle, bool isAtBack)
        {
            if (aisle == aisles.Length)
            {
                return isAtBack ? double.PositiveInfinity : 0;
            }

            double inAndOut = isAtBack ? FromBack(aisles[aisle]) : FromFront(aisles[aisle]);
            return Math.Min(aisleLength + Combined(aisle + 1, !isAtBack), inAndOut + Combined(aisle + 1, isAtBack));
        }

        double withinAisles = policy switch
        {
            _ when aisles.Length == 1 => FromFront(aisles[0]),
            RoutingPolicy.Return => aisles.Sum(FromFront),
            RoutingPolicy.SShape when aisles.Length % 2 == 0 => aisles.Length * aisleLength,
            RoutingPolicy.SShape => ((aisles.Length - 1) * aisleLength) + FromFront(aisles[^1]),
            RoutingPolicy.Midpoint => (2 * aisleLength) + aisles[1..^1].Sum(FromBothEndsToMidpoint),
            RoutingPolicy.LargestGap => (2 * aisleLength) + aisles[1..^1].Sum(FromBothEndsToLargestGap),
            _ => Combined(0, isAtBack: false),
        };
        double[] xs = [Depot.X, .. points.Select(point => point.X)];
        return (2 * (xs.Max() - xs.Min() + warehouse.Depot.Distance)) + withinAisles;
    }
}
