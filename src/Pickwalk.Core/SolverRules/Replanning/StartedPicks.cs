using Pickwalk.Waves;

namespace Pickwalk.SolverRules.Replanning;

/// <summary>
/// Works out what is left of an order once the picks of started batches are taken off it. A pick names its product,
/// but not its order line, so it is matched to the line that suits it best.
/// </summary>
internal static class StartedPicks
{
    // The ways to match a pick to a line of its product, from the most certain to the least.
    private static readonly Matching[] Matchings =
    [
        new(ByLocation: true, ByGroup: true, OnlyWithoutLocation: false),
        new(ByLocation: false, ByGroup: true, OnlyWithoutLocation: true),
        new(ByLocation: true, ByGroup: false, OnlyWithoutLocation: false),
        new(ByLocation: false, ByGroup: false, OnlyWithoutLocation: true),
        new(ByLocation: false, ByGroup: false, OnlyWithoutLocation: false),
    ];

    /// <returns>What is still to be picked, and whether the picks exceed what the order asks for.</returns>
    public static (OrderShare Remainder, bool HasSurplus) Subtract(OrderShare order, IEnumerable<StartedPick> picks)
    {
        PickLine[] lines = [.. order.Lines];
        StartedPick[] started = [.. picks];
        decimal[] unmatched = Array.ConvertAll(started, pick => Math.Max(0, pick.Pick.Quantity));

        // If it is not known which line was picked, the heavier one is left, so that no cart gets overloaded.
        int[] lightestFirst =
            [.. lines.Index().OrderBy(line => SizeOfUnit(line.Item)).Select(line => line.Index)];
        foreach (var matching in Matchings)
        {
            var picksByKey = Enumerable.Range(0, started.Length).Where(pick => unmatched[pick] > 0)
                .GroupBy(pick => matching.Key(started[pick].Pick.Sku, started[pick].Location, started[pick].Group))
                .ToDictionary(same => same.Key, same => new Queue<int>(same));
            foreach (int at in lightestFirst.Where(at => lines[at].HasBinChoice || !matching.OnlyWithoutLocation))
            {
                string? group = new BatchGroup(order.Order.Group, lines[at].OrderLine.Group).Label;
                var candidates = picksByKey.GetValueOrDefault(matching.Key(lines[at].Sku, lines[at].Location, group));
                while (lines[at].Quantity > 0 && candidates is not null && candidates.TryPeek(out int pick))
                {
                    decimal units = Math.Min(lines[at].Quantity, unmatched[pick]);
                    lines[at] = lines[at] with { Quantity = lines[at].Quantity - units };
                    unmatched[pick] -= units;
                    if (unmatched[pick] == 0)
                    {
                        candidates.Dequeue();
                    }
                }
            }
        }

        return (order.With(lines.Where(line => line.Quantity > 0)), unmatched.Any(units => units > 0));
    }

    /// <summary>
    /// Whether the rest of a partly picked order might weigh less than was assumed, or be other lines.
    /// </summary>
    public static bool IsUncertain(OrderShare remainder) => !remainder.IsWhole
        && remainder.Lines.Select(line => line.Sku).Distinct().Any(sku =>
            remainder.Order.LinesBySku[sku].DistinctBy(line => (line.Weight, line.Volume, line.Group)).Count() > 1);

    private static (decimal?, decimal?) SizeOfUnit(PickLine line) => (line.OrderLine.Weight, line.OrderLine.Volume);

    /// <summary>What a pick and a line must have in common beyond their product.</summary>
    private readonly record struct Matching(bool ByLocation, bool ByGroup, bool OnlyWithoutLocation)
    {
        public (string, string?, string?) Key(string sku, string? location, string? group) =>
            (sku, ByLocation ? location : null, ByGroup ? group : null);
    }
}
