using Pickwalk.Preparation;

namespace Pickwalk.Batching;

internal static class FirstCome
{
    /// <summary>Fills one cart after another, starting the next as soon as an order does not fit.</summary>
    public static int[][] Fill(Loads loads, IEnumerable<int> orders)
    {
        List<List<int>> batches = [];
        var load = new long[loads.Limits.Length];
        foreach (int order in orders)
        {
            if (batches.Count == 0 || !loads.Fits(load, order))
            {
                batches.Add([]);
                Array.Clear(load);
            }

            batches[^1].Add(order);
            loads.Add(load, order);
        }

        return [.. batches.Select(batch => batch.ToArray())];
    }
}
