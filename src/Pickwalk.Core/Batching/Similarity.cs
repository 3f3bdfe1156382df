using System.Runtime.CompilerServices;
using Pickwalk.Routing;
using Pickwalk.Support;

namespace Pickwalk.Batching;

/// <summary>
/// Tells which batches cover the same ground, without knowing the layout: a batch's sketch is what each of a few landmark
/// orders would add to it.
/// </summary>
internal sealed class Similarity
{
    private const int Landmarks = 31;

    private readonly int[] landmarks;

    public Similarity(int orders, Rng random) => landmarks = [.. Enumerable.Range(0, Landmarks).Select(_ => random.Next(orders))];

    public float[][] Sketch(IBatchCosts costs, ReadOnlySpan<int[]> batches)
    {
        costs.SetCandidates(landmarks);
        var sketches = new float[batches.Length][];
        for (int i = 0; i < batches.Length; i++)
        {
            costs.ExtraCosts(batches[i], sketches[i] = new float[Landmarks]);
        }

        return sketches;
    }

    /// <summary>
    /// An order of the sketches in which neighbours are alike. It halves them again and again along the line between two random
    /// ones, down to runs of <paramref name="run"/>, so each call gives other neighbours.
    /// </summary>
    public static int[] Arrange(float[][] sketches, int run, Rng random)
    {
        int[] order = [.. Enumerable.Range(0, sketches.Length)];
        random.Shuffle<int>(order);
        Halve(order, new float[order.Length], sketches, run, random);
        return order;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Halve(Span<int> items, Span<float> keys, float[][] sketches, int run, Rng random)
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
        Halve(items[..half], keys[..half], sketches, run, random);
        Halve(items[half..], keys[half..], sketches, run, random);
    }
}
