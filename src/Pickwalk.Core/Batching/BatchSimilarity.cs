using System.Runtime.CompilerServices;
using Pickwalk.Routing;
using Pickwalk.Support;

namespace Pickwalk.Batching;

/// <summary>
/// Tells which batches cover the same ground, without knowing the layout: a batch's sketch is what each of a few landmark
/// orders would add to it.
/// </summary>
internal sealed class BatchSimilarity(int orders, Workers<ICostEvaluator> workers, Rng random)
{
    private const int Landmarks = 31;
    private const int BatchesPerJob = 64;

    private readonly int[] landmarks = [.. Enumerable.Range(0, Landmarks).Select(_ => random.Next(orders))];

    /// <summary>
    /// The batches' indices in an order in which neighbours are alike. It halves them again and again along the line between
    /// two random sketches, down to runs of <paramref name="run"/>, so each call gives other neighbours.
    /// </summary>
    public int[] Arrange(SearchBatch[] batches, int run, Deadline deadline)
    {
        int[] order = [.. Enumerable.Range(0, batches.Length)];
        random.Shuffle<int>(order);
        if (batches.Length > run)
        {
            SearchBatch[][] jobs = [.. batches.Chunk(BatchesPerJob)];
            float[][] sketches = [.. workers.Run(jobs.Length, (costs, job) => Sketch(costs, jobs[job], deadline)).SelectMany(part => part)];
            Halve(order, new float[order.Length], sketches, run);
        }

        return order;
    }

    private float[][] Sketch(ICostEvaluator costs, SearchBatch[] batches, Deadline deadline)
    {
        float[][] sketches = Array.ConvertAll(batches, _ => new float[Landmarks]);
        var parts = costs.SetCandidates(landmarks);
        var extras = new float[parts.Count];
        for (int i = 0; i < batches.Length && !deadline.HasPassed; i++)
        {
            costs.ExtraCosts(batches[i], extras);
            for (int landmark = 0; landmark < Landmarks; landmark++)
            {
                sketches[i][landmark] = parts.Sum(landmark, extras);
            }
        }

        return sketches;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Halve(Span<int> items, Span<float> keys, float[][] sketches, int run)
    {
        if (items.Length <= run)
        {
            return;
        }

        float[] from = sketches[items[random.Next(items.Length)]], to = sketches[items[random.Next(items.Length)]];
        for (int i = 0; i < items.Length; i++)
        {
            float key = 0;
            float[] sketch = sketches[items[i]];
            for (int landmark = 0; landmark < Landmarks; landmark++)
            {
                key += sketch[landmark] * (to[landmark] - from[landmark]);
            }

            keys[i] = key;
        }

        keys.Sort(items);
        int half = (items.Length + run - 1) / run / 2 * run;
        Halve(items[..half], keys[..half], sketches, run);
        Halve(items[half..], keys[half..], sketches, run);
    }
}
