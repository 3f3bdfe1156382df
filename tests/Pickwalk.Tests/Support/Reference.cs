using System.Globalization;

namespace Pickwalk.Tests.Support;

/// <summary>Distances, tours and plans by brute force, from a warehouse's description alone. It shares no code with the product.</summary>
internal sealed class Reference
{
    private readonly AisleWarehouse warehouse;
    private readonly List<double> crossAisles = [0];
    private readonly List<double> bays = [];

    public Reference(Warehouse floor)
    {
        warehouse = (AisleWarehouse)floor;
        foreach (int count in warehouse.BaysPerBlock)
        {
            bays.AddRange(Enumerable.Range(0, count).Select(bay => crossAisles[^1] + warehouse.EndClearance + (bay * warehouse.BayLength)));
            crossAisles.Add(bays[^1] + warehouse.EndClearance);
        }
    }

    private (double X, double Y) Depot => (X(warehouse.Depot.Aisle), -warehouse.Depot.Distance);

    public static decimal Weight(Order order) => order.Lines.Sum(line => line.Quantity * line.Weight ?? 0);

    public static void AssertClose(double expected, double actual) => Assert.Equal(expected, actual, 1e-7 * Math.Max(1, expected));

    /// <summary>The least distance over all ways to split the orders into batches that fit.</summary>
    public static double BestPlan(Problem problem, RoutingPolicy policy)
    {
        var truth = new Reference(problem.Warehouse);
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
                ? truth.Tour(batch.SelectMany(order => order.Lines).Select(line => line.Location!), policy)
                : double.PositiveInfinity;
            for (int part = (set - 1) & set; part > 0; part = (part - 1) & set)
            {
                best[set] = Math.Min(best[set], best[part] + best[set ^ part]);
            }
        }

        return best[^1];
    }

    /// <summary>Floyd and Warshall's program.</summary>
    public static double[][] ShortestWays<T>(T[] nodes, Func<T, T, double> step)
    {
        double[][] least = [.. nodes.Select(a => nodes.Select(b => step(a, b)).ToArray())];
        for (int via = 0; via < nodes.Length; via++)
        {
            foreach (double[] row in least)
            {
                for (int to = 0; to < nodes.Length; to++)
                {
                    row[to] = Math.Min(row[to], row[via] + least[via][to]);
                }
            }
        }

        return least;
    }

    public bool IsOnCrossAisle(double fromY, double toY) => fromY == toY && crossAisles.Exists(y => Math.Abs(y - fromY) < 1e-7);

    /// <summary>The walk through locations in the order given.</summary>
    public double Walk(IEnumerable<string> locations)
    {
        (double X, double Y)[] points = [Depot, .. locations.Select(Point), Depot];
        return points.Zip(points.Skip(1), Distance).Sum();
    }

    public double Tour(IEnumerable<string> locations, RoutingPolicy policy) => policy switch
    {
        RoutingPolicy.Optimal => Shortest([.. locations.Select(Point).Distinct()]),
        RoutingPolicy.LocationOrder => Walk(locations.OrderBy(code => Number(code, 0)).ThenBy(code => Number(code, 1))),
        _ => ByRule([.. locations.Select(Point)], policy),
    };

    private static int Number(string code, int part) => int.Parse(code.Split('-')[part], CultureInfo.InvariantCulture);

    private double X(int aisle) => warehouse.AisleSpacing.Take(aisle - 1).Sum();

    private (double X, double Y) Point(string code) => (X(Number(code, 0)), bays[Number(code, 1) - 1]);

    private double Distance((double X, double Y) a, (double X, double Y) b) =>
        a.X == b.X ? Math.Abs(a.Y - b.Y) : Math.Abs(a.X - b.X) + crossAisles.Min(y => Math.Abs(a.Y - y) + Math.Abs(b.Y - y));

    // Held and Karp's program over all subsets.
    private double Shortest((double X, double Y)[] points)
    {
        double[][] between = [.. points.Select(a => points.Select(b => Distance(a, b)).ToArray())];
        var best = new double[1 << points.Length, points.Length];
        for (int set = 1; set < 1 << points.Length; set++)
        {
            for (int last = 0; last < points.Length; last++)
            {
                best[set, last] = set == 1 << last ? Distance(Depot, points[last]) : double.PositiveInfinity;
                for (int before = 0, rest = set ^ (1 << last); before < points.Length && rest > 0 && rest < set; before++)
                {
                    best[set, last] = Math.Min(best[set, last], best[rest, before] + between[before][last]);
                }
            }
        }

        return points.Select((point, last) => best[(1 << points.Length) - 1, last] + Distance(point, Depot)).Min();
    }

    private double ByRule((double X, double Y)[] points, RoutingPolicy policy)
    {
        double length = crossAisles[^1];
        double[][] aisles =
        [
            .. points.GroupBy(point => point.X)
                .OrderBy(aisle => aisle.Key)
                .Select(aisle => aisle.Select(point => point.Y).Order().ToArray()),
        ];
        double Halves(double[] ys) =>
            (2 * ys.LastOrDefault(y => 2 * y <= length + 1e-9)) + (2 * (length - ys.FirstOrDefault(y => 2 * y > length + 1e-9, length)));
        double AroundGap(double[] ys) => 2 * (length - ys.Append(length).Zip(ys.Prepend(0), (to, from) => to - from).Max());
        double Combined(int aisle, bool atBack) => aisle == aisles.Length
            ? (atBack ? double.PositiveInfinity : 0)
            : Math.Min(
                length + Combined(aisle + 1, !atBack),
                (2 * (atBack ? length - aisles[aisle][0] : aisles[aisle][^1])) + Combined(aisle + 1, atBack));

        double across = Math.Max(Depot.X, points.Max(point => point.X)) - Math.Min(Depot.X, points.Min(point => point.X));
        return (2 * (across + warehouse.Depot.Distance)) + (aisles.Length == 1 ? 2 * aisles[0][^1] : policy switch
        {
            RoutingPolicy.Return => aisles.Sum(ys => 2 * ys[^1]),
            RoutingPolicy.SShape => aisles.Length % 2 == 0 ? aisles.Length * length : ((aisles.Length - 1) * length) + (2 * aisles[^1][^1]),
            RoutingPolicy.Midpoint => (2 * length) + aisles[1..^1].Sum(Halves),
            RoutingPolicy.LargestGap => (2 * length) + aisles[1..^1].Sum(AroundGap),
            _ => Combined(0, atBack: false),
        });
    }
}
