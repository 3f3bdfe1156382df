using System.Runtime.CompilerServices;
using Pickwalk.Routing.Lanes;

namespace Pickwalk.Routing.Aisles;

/// <summary>
/// Computes the tour length of the return policy, for one tour in each lane (element) of a SIMD vector. The picker
/// enters each aisle with picks from the front, walks to its last pick and returns. The result is the sum of those
/// walks; each section is one whole aisle. The caller adds the walk along the front cross aisle.
/// </summary>
internal sealed class ReturnProgram<TVector, TLanes> : AisleDynamicProgram<TVector, TLanes>
    where TVector : unmanaged
    where TLanes : struct, ILanes<TVector>
{
    // This policy does not use the gaps between neighbouring picks in an aisle.
    public override bool NeedsGaps => false;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override TVector Run(
        Span<SectionCosts<TVector>> sections, ReadOnlySpan<TVector> doubleWidths, int depotAisle)
    {
        TVector total = default;
        foreach (ref var aisle in sections)
        {
            total = TLanes.Add(total, aisle.FromFront);
        }

        return total;
    }
}
