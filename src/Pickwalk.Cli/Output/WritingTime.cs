using Pickwalk.Model;

namespace Pickwalk.Cli.Output;

/// <summary>A generous guess at what writing a plan and leaving the process will take, which the search has to leave free.</summary>
internal static class WritingTime
{
    public static TimeSpan Of(Problem problem, IEnumerable<string> extensions)
    {
        double lines = problem.Orders.Sum(order => order.Lines.Length);
        double seconds = 0.03 + extensions.Sum(extension => extension switch
        {
            ".pdf" => 0.4 + (150e-6 * lines),
            ".html" or ".svg" => 0.2 + (45e-6 * lines),
            ".xlsx" => 0.1 + (12e-6 * lines),
            _ => 2e-6 * lines,
        });
        return TimeSpan.FromSeconds(
            seconds + (extensions.Any(extension => extension is ".pdf" or ".html" or ".svg") ? Tracing(problem.Warehouse, lines) : 0));
    }

    // Outside plain aisles each leg is searched for, and on a floor the lines of sight are found again.
    private static double Tracing(Warehouse warehouse, double lines) => warehouse switch
    {
        GraphWarehouse { Points.Count: > 0 } graph => 1e-8 * lines * graph.Edges.Length,
        FloorWarehouse floor when floor.Obstacles.Sum(corners => corners.Length) is var corners =>
            2.5e-7 * corners * (corners + Math.Min(lines, floor.Locations.Count)),
        AisleWarehouse aisles and not { End: null, OneWayAisles.Count: 0, Closed: [] } =>
            1e-8 * lines * Math.Min(lines, (double)aisles.Aisles * aisles.BaysPerBlock.Sum()),
        _ => 0,
    };
}
