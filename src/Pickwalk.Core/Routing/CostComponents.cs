using System.Runtime.CompilerServices;

namespace Pickwalk.Routing;

/// <summary>
/// Splits the orders that could be added to a batch (the candidates) into components, such as the locations that they
/// visit. What each component would add to the cost is estimated separately, and only once if candidates share it.
/// </summary>
/// <param name="Count">The number of distinct components.</param>
/// <param name="OfCandidate">For each candidate: the indices of its components.</param>
internal sealed record CostComponents(int Count, int[][] OfCandidate)
{
    /// <summary>Estimates a candidate's extra cost, given the extra cost of each component.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public float Sum(int candidate, ReadOnlySpan<float> extraCosts)
    {
        float sum = 0;
        foreach (int component in OfCandidate[candidate])
        {
            sum += extraCosts[component];
        }

        return sum;
    }
}
