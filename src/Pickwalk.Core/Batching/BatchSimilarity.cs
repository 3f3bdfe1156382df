using System.Runtime.CompilerServices;
using Pickwalk.Routing;
using Pickwalk.Support;

namespace Pickwalk.Batching;

/// <summary>Finds batches that visit the same parts of the warehouse, without knowing the layout.</summary>
/// <remarks>
/// A few random orders serve as landmarks. A batch's feature vector holds the cost of inserting each landmark into it,
/// so batches with similar tours have similar vectors.
/// </remarks>
internal sealed class BatchSimilarity(int orderCount, Workers<ICostEvaluator> workers, Rng random)
{
    private const int LandmarkCount = 31;

    // The number of batches that a thread takes at a time.
    private const int BatchesPerChunk = 64;

    // This many batches are sorted even after the deadline, because that takes almost no time.
    private const int BatchesAlwaysSorted = 1000;

    private readonly int[] landmarks = [.. Enumerable.Range(0, LandmarkCount).Select(_ => random.Next(orderCount))];

    /// <summary>
    /// Returns the batches' indices, sorted into clusters of <paramref name="clusterSize"/> similar batches. The sort
    /// uses random projections, so each call gives different clusters.
    /// </summary>
    public int[] SortBySimilarity(SearchBatch[] batches, int clusterSize, Deadline deadline)
    {
        int[] indices = [.. Enumerable.Range(0, batches.Length)];
        random.Shuffle<int>(indices);
        if (batches.Length > clusterSize)
        {
            SearchBatch[][] chunks = [.. batches.Chunk(BatchesPerChunk)];
            var featuresOfChunk = workers.Run(
                chunks.Length, (evaluator, chunk) => ComputeFeatures(evaluator, chunks[chunk], deadline));
            float[][] features = [.. featuresOfChunk.SelectMany(vectors => vectors)];
            Bisect(indices, new float[indices.Length], features, clusterSize, deadline);
        }

        return indices;
    }

    // After the deadline, the remaining vectors stay zero.
    private float[][] ComputeFeatures(ICostEvaluator evaluator, SearchBatch[] batches, Deadline deadline)
    {
        float[][] features = Array.ConvertAll(batches, _ => new float[LandmarkCount]);
        var components = evaluator.SetCandidates(landmarks);
        var insertionCosts = new float[components.Count];
        for (int batch = 0; batch < batches.Length && !deadline.HasPassed; batch++)
        {
            evaluator.ExtraCosts(batches[batch], insertionCosts);
            for (int landmark = 0; landmark < LandmarkCount; landmark++)
            {
                features[batch][landmark] = components.Sum(landmark, insertionCosts);
            }
        }

        return features;
    }

    // Sorts the batches along the line between two random feature vectors, and then sorts each half in the same way.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Bisect(
        Span<int> indices, Span<float> projections, float[][] features, int clusterSize, Deadline deadline)
    {
        if (indices.Length <= clusterSize || (indices.Length > BatchesAlwaysSorted && deadline.HasPassed))
        {
            return;
        }

        float[] from = features[indices[random.Next(indices.Length)]];
        float[] to = features[indices[random.Next(indices.Length)]];
        for (int i = 0; i < indices.Length; i++)
        {
            float projection = 0;
            float[] vector = features[indices[i]];
            for (int landmark = 0; landmark < LandmarkCount; landmark++)
            {
                projection += vector[landmark] * (to[landmark] - from[landmark]);
            }

            projections[i] = projection;
        }

        projections.Sort(indices);
        int clusterCount = (indices.Length + clusterSize - 1) / clusterSize;
        int middle = clusterCount / 2 * clusterSize;
        Bisect(indices[..middle], projections[..middle], features, clusterSize, deadline);
        Bisect(indices[middle..], projections[middle..], features, clusterSize, deadline);
    }
}
