using System.Runtime.CompilerServices;

namespace Pickwalk.Routing;

/// <summary>What some candidate orders consist of, as far as estimates go. Candidates may share parts.</summary>
/// <param name="Count">The number of different parts.</param>
/// <param name="OfCandidate">Each candidate's parts.</param>
internal sealed record CostComponents(int Count, int[][] OfCandidate)
{
    /// <summary>A candidate's estimate, given each part's.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public float Sum(int candidate, ReadOnlySpan<float> extras)
    {
        float sum = 0;
        foreach (int part in OfCandidate[candidate])
        {
            sum += extras[part];
        }

        return sum;
    }
}
