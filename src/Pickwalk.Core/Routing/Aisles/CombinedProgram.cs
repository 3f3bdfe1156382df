using System.Runtime.CompilerServices;
using Pickwalk.Routing.Lanes;

namespace Pickwalk.Routing.Aisles;

/// <summary>
/// Computes the tour length of the combined policy, for one tour in each lane (element) of a SIMD vector. Each aisle
/// with picks is visited once, from left to right. The picker passes through it or returns to the same end, whichever
/// is shorter overall.
/// </summary>
/// <remarks>
/// After each aisle, the picker stands on the front or the back cross aisle. The program keeps the shortest walk so far
/// for both. Each is reached by returning from that end, or by passing through from the other. The tour must finish at
/// the front.
/// </remarks>
internal sealed class CombinedProgram<TVector, TLanes>(long aisleLength) : AisleDynamicProgram<TVector, TLanes>
    where TVector : unmanaged
    where TLanes : struct, ILanes<TVector>
{
    public override bool NeedsGaps => false;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override TVector Run(
        Span<SectionCosts<TVector>> sections, ReadOnlySpan<TVector> doubleWidths, int depotAisle)
    {
        TVector through = TLanes.Broadcast(aisleLength), atFront = default, atBack = TLanes.Broadcast(TLanes.Infinity);
        foreach (ref var aisle in sections)
        {
            TVector toFront = TLanes.Min(TLanes.Add(atFront, aisle.FromFront), TLanes.Add(atBack, through));
            TVector toBack = TLanes.Min(TLanes.Add(atBack, aisle.FromBack), TLanes.Add(atFront, through));
            atFront = TLanes.Select(aisle.HasPicks, toFront, atFront);
            atBack = TLanes.Select(aisle.HasPicks, toBack, atBack);
        }

        return atFront;
    }
}
