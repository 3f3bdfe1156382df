using Pickwalk.Preparation;

namespace Pickwalk.Batching;

internal static class Ruin
{
    /// <summary>
    /// Deals the lightest batch's orders out to the others, overloading them as evenly as it can.
    /// Returns null if the wave's total load needs every batch.
    /// </summary>
    public static int[][]? DropBatch(int[][] batches, Loads loads)
    {
        if (batches.Length <= loads.FewestBatches())
        {
            return null;
        }

        var kept = batches.OrderBy(loads.Fullness).Select(batch => batch.ToList()).ToList();
        var dropped = kept[0];
        kept.RemoveAt(0);
        foreach (int order in dropped)
        {
            kept.MinBy(loads.Fullness)!.Add(order);
        }

        return [.. kept.Select(batch => batch.ToArray())];
    }
}
