using Pickwalk.Waves;

namespace Pickwalk.Batching;

internal static class FirstCome
{
    /// <summary>Fills one cart after another for each group, starting the next as soon as an order does not fit.</summary>
    public static int[][] Fill(Loads loads, IEnumerable<int> orders)
    {
        List<List<int>> batches = [];
        Dictionary<int, (List<int> Orders, long[] Load)> open = [];
        foreach (int order in orders)
        {
            if (!open.TryGetValue(loads.GroupOf(order), out var batch) || !loads.Fits(batch.Load, order))
            {
                open[loads.GroupOf(order)] = batch = ([], loads.Sum([]));
                batches.Add(batch.Orders);
            }

            batch.Orders.Add(order);
            loads.Add(batch.Load, order);
        }

        return [.. batches.Select(batch => batch.ToArray())];
    }
}
