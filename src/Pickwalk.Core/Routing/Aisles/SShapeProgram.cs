using System.Runtime.CompilerServices;
using Pickwalk.Routing.Lanes;

namespace Pickwalk.Routing.Aisles;

/// <summary>
/// Computes the tour length of the S-shape policy, for one tour in each lane (element) of a SIMD vector. The picker
/// passes through each aisle with picks. If their number is odd, the last one is entered from the front and left there
/// again instead.
/// </summary>
internal sealed class SShapeProgram<TVector, TLanes>(long aisleLength) : AisleDynamicProgram<TVector, TLanes>
    where TVector : unmanaged
    where TLanes : struct, ILanes<TVector>
{
    public override bool NeedsGaps => false;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override TVector Run(
        Span<SectionCosts<TVector>> sections, ReadOnlySpan<TVector> doubleWidths, int depotAisle)
    {
        TVector through = TLanes.Broadcast(aisleLength), allPasses = default, isOdd = default, lastFromFront = default;
        foreach (ref var aisle in sections)
        {
            // HasPicks is a mask, so the AND gives one aisle length or 0.
            allPasses = TLanes.Add(allPasses, TLanes.And(aisle.HasPicks, through));
            isOdd = TLanes.Xor(isOdd, aisle.HasPicks);
            lastFromFront = TLanes.Select(aisle.HasPicks, aisle.FromFront, lastFromFront);
        }

        return TLanes.Select(isOdd, TLanes.Add(TLanes.Subtract(allPasses, through), lastFromFront), allPasses);
    }
}
