using System.Runtime.CompilerServices;

namespace Pickwalk.Routing;

/// <summary>
/// Splits candidate orders into components whose extra costs are estimated separately, such as the places that they
/// visit. Candidates can share a component, which is then estimated only once.
/// </summary>
/// <param name="Count">The number of distinct components.</param>
/// <param name="OfCandidate">For each candidate: the indices of its components.</param>
internal sealed record CostComponents(int Count, int[][] OfCandidate)
{
    /// <summary>Estimates a candidate's extra cost, given the extra cost of each component.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public float Sum(int candidate, ReadOnlySpan<float> extras)
    {
        float sum = 0;
        foreach (int component in OfCandidate[candidate])
        {
            sum += extras[component];
        }

        return sum;
    }
}
