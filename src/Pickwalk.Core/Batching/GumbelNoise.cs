using System.Numerics;
using System.Runtime.CompilerServices;
using Pickwalk.Support;

namespace Pickwalk.Batching;

/// <summary>
/// Samples from a Boltzmann distribution by the Gumbel-max trick. If Gumbel noise times the temperature is subtracted
/// from each score, each score is the lowest with a probability proportional to exp(−score / temperature). No
/// exponential has to be computed.
/// </summary>
internal sealed class GumbelNoise(Rng random)
{
    /// <summary>The largest number of scores in one sample.</summary>
    public const int MaxScores = 1 << 11;

    // A sample reads its noise from a table, starting at one of this many random offsets.
    private const int OffsetCount = 1 << 12;

    private static readonly float[] Table = CreateTable();

    /// <summary>One value from the standard Gumbel distribution.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public float Next() => Table[random.Next(OffsetCount)];

    /// <summary>Samples one of the scores. They must fill whole vectors, and are overwritten.</summary>
    /// <returns>The chosen index, its score after the noise was subtracted, and that noise.</returns>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public (int Index, float Score, float Noise) Sample(Span<float> scores, float temperature)
    {
        var noise = Table.AsSpan(random.Next(OffsetCount), scores.Length);
        var scoreVectors = Floats.AsVectors(scores);
        var noiseVectors = Floats.AsVectors(noise);
        var minima = new Vector<float>(float.PositiveInfinity);
        for (int i = 0; i < scoreVectors.Length; i++)
        {
            scoreVectors[i] -= temperature * noiseVectors[i];
            minima = Vector.MinNative(minima, scoreVectors[i]);
        }

        float minScore = minima[0];
        for (int element = 1; element < Vector<float>.Count; element++)
        {
            minScore = float.MinNative(minScore, minima[element]);
        }

        for (int vector = 0; ; vector++)
        {
            int element = Vector.IndexOf(scoreVectors[vector], minScore);
            if (element >= 0)
            {
                int index = (vector * Vector<float>.Count) + element;
                return (index, minScore, temperature * noise[index]);
            }
        }
    }

    private static float[] CreateTable()
    {
        var uniform = new Rng(0);
        var table = new float[OffsetCount + MaxScores];
        for (int i = 0; i < table.Length; i++)
        {
            table[i] = (float)-Math.Log(-Math.Log(uniform.NextDouble()));
        }

        return table;
    }
}
