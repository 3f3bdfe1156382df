using Pickwalk.Model;

namespace Pickwalk.Assembling;

/// <summary>Numbers the new batches of a plan, and labels the parts of split orders, as in "part 2 of 3".</summary>
internal static class BatchLabels
{
    public static Batch[] Add(Batch[] batches, Rules rules)
    {
        // Numbers continue after the earlier plan's, so that an old pick list cannot be mistaken for a new one.
        int lastNumber = rules.Earlier?.Plan.Batches.Max(batch => (int?)batch.Number) ?? 0;
        var partCounts = rules.AllowsSplits || !rules.Started.IsEmpty ? PartCounts([.. rules.Started, .. batches]) : [];
        var usedLabels = rules.Started.SelectMany(LabelsOf).ToHashSet();

        OrderPart NextPart(string order)
        {
            int number = Enumerable.Range(1, partCounts[order]).First(free => usedLabels.Add((order, free)));
            return new OrderPart(order, number, partCounts[order]);
        }

        return
        [
            .. batches.Select((batch, index) => batch with
            {
                Number = lastNumber + index + 1,
                Parts = [.. batch.Orders.Where(partCounts.ContainsKey).Select(NextPart)],
            }),
        ];
    }

    // The number of batches of each order that is in more than one.
    private static Dictionary<string, int> PartCounts(Batch[] batches) =>
        batches.SelectMany(batch => batch.Orders).CountBy(id => id).Where(entry => entry.Value > 1).ToDictionary();

    // An order that was whole in a started batch counts as its part 1.
    private static IEnumerable<(string Order, int Part)> LabelsOf(Batch started)
    {
        var parts = started.Parts.ToLookup(part => part.Order, part => part.Number);
        return started.Orders.Select(order => (order, parts[order].FirstOrDefault(1)));
    }
}
