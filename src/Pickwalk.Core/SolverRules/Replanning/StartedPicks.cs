using Pickwalk.Model;
using Pickwalk.Waves;

namespace Pickwalk.SolverRules.Replanning;

/// <summary>Works out what is left of an order once the picks of started batches are taken off it.</summary>
internal static class StartedPicks
{
    /// <summary>
    /// A pick counts first for a line at its own location, then for a line of its product that names no location, and
    /// last for any line of its product.
    /// </summary>
    /// <returns>What is still to be picked, and whether the picks exceed what the order asks for.</returns>
    public static (OrderShare Remainder, bool HasSurplus) Subtract(
        OrderShare order, IEnumerable<(string Location, Pick Pick)> picks)
    {
        var pickedAt = picks.GroupBy(entry => (entry.Pick.Sku, (string?)entry.Location))
            .ToDictionary(same => same.Key, same => same.Sum(entry => Math.Max(0, entry.Pick.Quantity)));
        var lines = Array.ConvertAll(order.Lines, line => TakeOff(line, pickedAt, (line.Sku, line.Location)));

        var pickedElsewhere = pickedAt.GroupBy(entry => entry.Key.Sku)
            .ToDictionary(same => same.Key, same => same.Sum(entry => entry.Value));
        lines = Array.ConvertAll(lines, line => line.HasBinChoice ? TakeOff(line, pickedElsewhere, line.Sku) : line);
        lines = Array.ConvertAll(lines, line => TakeOff(line, pickedElsewhere, line.Sku));

        return (order.With(lines.Where(line => line.Quantity > 0)), pickedElsewhere.Values.Any(units => units > 0));
    }

    // Reduces both the line and the picked units by as much as they have in common.
    private static PickLine TakeOff<TKey>(PickLine line, Dictionary<TKey, decimal> picked, TKey key)
        where TKey : notnull
    {
        if (!picked.TryGetValue(key, out decimal available))
        {
            return line;
        }

        decimal units = Math.Min(line.Quantity, available);
        picked[key] = available - units;
        return line with { Quantity = line.Quantity - units };
    }
}
