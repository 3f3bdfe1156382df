using System.Runtime.CompilerServices;
using Pickwalk.Routing;
using Pickwalk.Support;
using Pickwalk.Waves;

namespace Pickwalk.Batching;

/// <summary>
/// Builds batches one by one: each starts with the order of the first rank, and takes whichever order suits it best until it is full.
/// </summary>
internal static class GreedyBatching
{
    /// <summary>How finely a queue should be sorted by similarity.</summary>
    public const int Neighbourhood = 16;

    /// <summary>Each queue ends in a batch that is not full, so queues are long.</summary>
    public const int QueueLength = 4096;

    private const int Window = 255;

    // Between taking the order that adds least, at 0, and the one that saves most against its own tour, at 1.
    private const float SoloWeight = 0.3f;

    /// <summary>Batches a queue of orders, looking only at its head. Past the deadline, the rest is filled in as it comes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static List<int[]> Fill(ReadOnlySpan<int> queue, long[] alone, long[] rank, Loads loads, ICostEvaluator costs, Deadline deadline)
    {
        List<int[]> batches = [];
        List<int> waiting = [];
        SearchBatch trip = costs.Evaluate([]), grown = new();
        var load = loads.Sum([]);
        while ((waiting.Count > 0 || !queue.IsEmpty) && !deadline.HasPassed)
        {
            int admitted = Math.Min(queue.Length, Window - waiting.Count);
            waiting.AddRange(queue[..admitted]);
            queue = queue[admitted..];
            int[] candidates = [.. waiting];
            var isTaken = new bool[candidates.Length];
            var parts = costs.SetCandidates(candidates);
            var extras = new float[parts.Count];

            // Setting candidates is dear, so the window moves on only when half of it is gone.
            for (int left = candidates.Length; left > (queue.IsEmpty ? 0 : candidates.Length / 2) && !deadline.HasPassed;)
            {
                costs.ExtraCosts(trip, extras);
                int next = -1;
                float least = float.PositiveInfinity;
                for (int i = 0; i < candidates.Length; i++)
                {
                    float score = trip.Orders.Count == 0
                        ? rank[candidates[i]]
                        : parts.Sum(i, extras) - (SoloWeight * alone[candidates[i]]);
                    if (score < least && !isTaken[i] && loads.Fits(load, candidates[i]))
                    {
                        (next, least) = (i, score);
                    }
                }

                if (next < 0)
                {
                    batches.Add([.. trip.Orders]);
                    trip = costs.Evaluate([]);
                    Array.Clear(load);
                    continue;
                }

                costs.Change(trip, SearchBatch.NoOrder, candidates[next], grown);
                (trip, grown) = (grown, trip);
                loads.Add(load, candidates[next]);
                isTaken[next] = true;
                left--;
            }

            waiting = [.. candidates.Where((_, i) => !isTaken[i])];
        }

        batches.AddRange(FirstCome.Fill(loads, [.. trip.Orders, .. waiting, .. queue]));
        return batches;
    }
}
