using System.Numerics;
using System.Runtime.CompilerServices;
using Pickwalk.Support;

namespace Pickwalk.Batching;

/// <summary>
/// Gumbel noise. Taking it from each of some scores and choosing the least is a draw whose odds fall exponentially with the
/// score, with no exponential to compute.
/// </summary>
internal sealed class GumbelNoise(Rng random)
{
    /// <summary>The most scores that one draw can have.</summary>
    public const int MostScores = 1 << 11;

    private const int Offsets = 1 << 12;

    private static readonly float[] Table = Tabulate();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public float Next() => Table[random.Next(Offsets)];

    /// <summary>Draws an index, and returns the noise that it had. The scores are overwritten.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public (int Index, float Score, float Noise) Draw(Span<float> scores, float temperature)
    {
        var noise = Table.AsSpan(random.Next(Offsets), scores.Length);
        Span<Vector<float>> vectors = Floats.Vectors(scores), noises = Floats.Vectors(noise);
        var least = new Vector<float>(float.PositiveInfinity);
        for (int i = 0; i < vectors.Length; i++)
        {
            vectors[i] -= temperature * noises[i];
            least = Vector.MinNative(least, vectors[i]);
        }

        float score = least[0];
        for (int lane = 1; lane < Vector<float>.Count; lane++)
        {
            score = float.MinNative(score, least[lane]);
        }

        int vector = 0, found;
        while ((found = Vector.IndexOf(vectors[vector], score)) < 0)
        {
            vector++;
        }

        int index = (vector * Vector<float>.Count) + found;
        return (index, score, temperature * noise[index]);
    }

    private static float[] Tabulate()
    {
        var source = new Rng(0);
        return [.. Enumerable.Range(0, Offsets + MostScores).Select(_ => (float)-Math.Log(-Math.Log(source.NextDouble())))];
    }
}
