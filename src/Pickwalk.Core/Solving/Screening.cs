using Pickwalk.Waves;

namespace Pickwalk.Solving;

/// <summary>Finds the reasons why an order cannot be planned, whatever happens to the other orders.</summary>
internal static class Screening
{
    /// <summary>All the reasons as one, with the code of the first. Null if there are none.</summary>
    public static Obstacle? ObstacleOf(OrderShare share, SolveContext context)
    {
        if (share.Lines is [])
        {
            return new Obstacle(UnplannedCodes.NothingToPick, "has nothing to pick");
        }

        List<Obstacle> obstacles = [];
        foreach (var line in share.Lines)
        {
            if (LocationFault(line, context) is { } fault)
            {
                obstacles.Add(new Obstacle(UnplannedCodes.UnusableLocation, fault));
            }
        }

        foreach (var rule in context.Rules)
        {
            obstacles.AddRange(rule.Obstacles(share));
        }

        return obstacles is [var first, ..]
            ? first with { Text = string.Join("; it also ", obstacles.Select(obstacle => obstacle.Text).Distinct()) }
            : null;
    }

    private static string? LocationFault(PickLine line, SolveContext context)
    {
        if (line.HasBinChoice && context.Stock.BinsOf(line.Sku).Count > 0)
        {
            return null;
        }

        string? code = line.Location ?? context.Stock.ProductOf(line.Sku)?.UnusableBins.FirstOrDefault()?.Code;
        if (code is null)
        {
            return $"has no location for {line.Sku}";
        }

        return context.Locator.Locate(code).Fault is { } fault ? $"needs location {code}, which {fault}" : null;
    }
}
