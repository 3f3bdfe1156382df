using System.Runtime.CompilerServices;

namespace Pickwalk.Support;

/// <summary>
/// The SplitMix64 random number generator (Steele, Lea and Flood 2014). System.Random does not promise that a seed
/// gives the same numbers in its next version, and its seeded generator is several times slower.
/// </summary>
internal sealed class Rng(ulong state)
{
    /// <summary>Independent generators, for tasks that run on other threads.</summary>
    public Rng[] Split(int count) => [.. Enumerable.Range(0, count).Select(_ => new Rng(NextBits()))];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong NextBits() => Mix(state += 0x9E3779B97F4A7C15);

    /// <summary>Scrambles a number, so that neighbouring ones give unrelated bits.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong Mix(ulong z)
    {
        z = (z ^ (z >> 30)) * 0xBF58476D1CE4E5B9;
        z = (z ^ (z >> 27)) * 0x94D049BB133111EB;
        return z ^ (z >> 31);
    }

    /// <summary>A number from 0 up to, but not including, <paramref name="count"/>.</summary>
    public int Next(int count) => (int)(((NextBits() >> 32) * (ulong)count) >> 32);

    /// <summary>A number strictly between 0 and 1.</summary>
    public double NextDouble() => ((NextBits() >> 12) + 0.5) / (1L << 52);

    public void Shuffle<T>(Span<T> items)
    {
        for (int i = items.Length - 1; i > 0; i--)
        {
            int j = Next(i + 1);
            (items[i], items[j]) = (items[j], items[i]);
        }
    }
}
