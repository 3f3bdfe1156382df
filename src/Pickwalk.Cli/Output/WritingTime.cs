using Pickwalk.Model;

namespace Pickwalk.Cli.Output;

/// <summary>
/// A high estimate of the time to write a plan and to exit. The time limit is for the whole command, so the search must
/// leave this much of it. All numbers here are measured seconds, with a margin.
/// </summary>
internal static class WritingTime
{
    private const double ExitSeconds = 0.03;

    // For a map, each leg of a tour needs a shortest-path search, unless the warehouse is plain aisles. This is the
    // cost of one walkway in one such search.
    private const double SecondsPerWalkway = 1e-8;

    // On an open floor, the map also needs to know which corners and locations can see each other.
    private const double SecondsPerVisibilityTest = 2.5e-7;

    /// <param name="problem">The problem whose plan will be written.</param>
    /// <param name="extensions">The extension of each output file, in lower case.</param>
    public static TimeSpan Of(Problem problem, IEnumerable<string> extensions)
    {
        double orderLines = problem.Orders.Sum(order => order.Lines.Length);
        double seconds = ExitSeconds + extensions.Sum(extension => SecondsToWrite(extension, orderLines));
        if (extensions.Any(extension => extension is ".pdf" or ".html" or ".svg"))
        {
            seconds += SecondsToTraceRoutes(problem.Warehouse, orderLines);
        }

        return TimeSpan.FromSeconds(seconds);
    }

    // Each format has a fixed time, and a time for each order line.
    private static double SecondsToWrite(string extension, double orderLines) => extension switch
    {
        ".pdf" => 0.4 + (150e-6 * orderLines),
        ".html" or ".svg" => 0.2 + (45e-6 * orderLines),
        ".xlsx" => 0.1 + (12e-6 * orderLines),
        _ => 2e-6 * orderLines,
    };

    private static double SecondsToTraceRoutes(Warehouse warehouse, double orderLines)
    {
        switch (warehouse)
        {
            case GraphWarehouse { Points.Count: > 0 } graph:
                return SecondsPerWalkway * orderLines * graph.Edges.Length;
            case FloorWarehouse floor:
                double corners = floor.Obstacles.Sum(obstacle => obstacle.Length);
                return SecondsPerVisibilityTest * corners * (corners + Math.Min(orderLines, floor.Locations.Count));
            case AisleWarehouse aisles when aisles is not { End: null, OneWayAisles.Count: 0, Closed: [] }:
                double bays = (double)aisles.Aisles * aisles.BaysPerBlock.Sum();
                return SecondsPerWalkway * orderLines * Math.Min(orderLines, bays);
            default:
                return 0;
        }
    }
}
