using System.Runtime.CompilerServices;
using Pickwalk.Routing;
using Pickwalk.Support;
using Pickwalk.Waves;

namespace Pickwalk.Batching;

/// <summary>
/// A seed algorithm, which builds batches one at a time. A batch starts with a seed order, and then takes the order
/// with the best insertion cost until no other fits.
/// </summary>
internal static class GreedyBatching
{
    /// <summary>A queue should consist of clusters of this many similar orders.</summary>
    public const int ClusterSize = 16;

    /// <summary>
    /// The maximum number of orders in a queue. Each queue ends with a batch that is not full, so queues are long.
    /// </summary>
    public const int QueueLength = 4096;

    // Only this many orders from the head of the queue are candidates at a time.
    private const int WindowSize = 255;

    // A candidate's score is its insertion cost minus this weight times the cost of picking it alone. A weight of 0
    // would give cheapest insertion, and 1 would take the order with the largest saving.
    private const float CostAloneWeight = 0.3f;

    /// <summary>Batches a queue of orders, and returns the orders of each batch.</summary>
    /// <param name="queue">The orders, with similar ones near each other.</param>
    /// <param name="costsAlone">By order, the cost of a batch that has only that order.</param>
    /// <param name="seedRanks">By order. The candidate with the lowest rank is the seed of a new batch.</param>
    /// <param name="loads">The orders' loads and the carts' capacities.</param>
    /// <param name="evaluator">Computes the costs of batches.</param>
    /// <param name="deadline">After it, the remaining orders are batched first come, first served.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static List<int[]> Build(
        ReadOnlySpan<int> queue,
        long[] costsAlone,
        long[] seedRanks,
        Loads loads,
        ICostEvaluator evaluator,
        Deadline deadline)
    {
        List<int[]> batches = [];
        List<int> window = [];
        var batch = evaluator.Evaluate([]);
        var extended = new SearchBatch();
        long[] load = loads.Sum([]);
        while ((window.Count > 0 || !queue.IsEmpty) && !deadline.HasPassed)
        {
            int addedCount = Math.Min(queue.Length, WindowSize - window.Count);
            window.AddRange(queue[..addedCount]);
            queue = queue[addedCount..];
            int[] candidates = [.. window];
            var isTaken = new bool[candidates.Length];
            var components = evaluator.SetCandidates(candidates);
            var insertionCosts = new float[components.Count];

            // Setting the candidates is slow, so the window is refilled only when half of it has been taken.
            int refillAt = queue.IsEmpty ? 0 : candidates.Length / 2;
            int remainingCount = candidates.Length;
            while (remainingCount > refillAt && !deadline.HasPassed)
            {
                evaluator.ExtraCosts(batch, insertionCosts);
                int best = -1;
                float bestScore = float.PositiveInfinity;
                for (int i = 0; i < candidates.Length; i++)
                {
                    float score = batch.Orders.Count == 0
                        ? seedRanks[candidates[i]]
                        : components.Sum(i, insertionCosts) - (CostAloneWeight * costsAlone[candidates[i]]);
                    if (score < bestScore && !isTaken[i] && loads.Fits(load, candidates[i]))
                    {
                        best = i;
                        bestScore = score;
                    }
                }

                if (best < 0)
                {
                    batches.Add([.. batch.Orders]);
                    batch = evaluator.Evaluate([]);
                    Array.Clear(load);
                    continue;
                }

                evaluator.Change(batch, SearchBatch.NoOrder, candidates[best], extended);
                (batch, extended) = (extended, batch);
                loads.Add(load, candidates[best]);
                isTaken[best] = true;
                remainingCount--;
            }

            window = [.. candidates.Where((_, i) => !isTaken[i])];
        }

        batches.AddRange(FirstCome.Fill(loads, [.. batch.Orders, .. window, .. queue]));
        return batches;
    }
}
