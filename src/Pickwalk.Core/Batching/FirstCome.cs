using Pickwalk.Waves;

namespace Pickwalk.Batching;

/// <summary>First-come, first-served batching, which is next-fit bin packing.</summary>
internal static class FirstCome
{
    /// <summary>
    /// Fills one cart after another, and starts the next cart as soon as an order does not fit. Orders of different
    /// groups may not share a cart, so each group has its own open cart.
    /// </summary>
    /// <returns>The orders of each batch.</returns>
    public static int[][] Fill(Loads loads, IEnumerable<int> orders)
    {
        List<List<int>> batches = [];
        Dictionary<int, (List<int> Orders, long[] Load)> openBatchOfGroup = [];
        foreach (int order in orders)
        {
            int group = loads.GroupOf(order);
            if (!openBatchOfGroup.TryGetValue(group, out var batch) || !loads.Fits(batch.Load, order))
            {
                batch = ([], loads.Sum([]));
                openBatchOfGroup[group] = batch;
                batches.Add(batch.Orders);
            }

            batch.Orders.Add(order);
            loads.Add(batch.Load, order);
        }

        return [.. batches.Select(batch => batch.ToArray())];
    }
}
