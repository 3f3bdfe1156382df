using System.Runtime.CompilerServices;
using Pickwalk.Routing.Lanes;

namespace Pickwalk.Routing.Aisles;

/// <summary>
/// Computes the tour length of the midpoint and largest-gap policies, for one tour in each lane (element) of a SIMD
/// vector. The picker walks a loop through the first and last aisles with picks, and enters the aisles between them
/// from both ends.
/// </summary>
/// <remarks>
/// So the length is two aisle lengths plus the cost of each inner aisle. If only one aisle has picks, it is entered
/// from the front and left there again.
/// </remarks>
/// <param name="aisleLength">The distance from the front cross aisle to the back one.</param>
/// <param name="isMidpoint">
/// Whether each half of an aisle is served from its nearer end. The input then has one section (entry of costs) for
/// each half. Otherwise it has one for each aisle, and the aisle's largest gap is not walked.
/// </param>
internal sealed class LoopProgram<TVector, TLanes>(long aisleLength, bool isMidpoint)
    : AisleDynamicProgram<TVector, TLanes>
    where TVector : unmanaged
    where TLanes : struct, ILanes<TVector>
{
    public override bool NeedsGaps => !isMidpoint;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override TVector Run(
        Span<SectionCosts<TVector>> sections, ReadOnlySpan<TVector> doubleWidths, int depotAisle)
    {
        // Masks: whether one aisle so far has picks, and whether several have.
        TVector hasOne = default, hasSeveral = default;
        TVector singleAisleCost = default, innerCosts = default, pendingCost = default;
        for (int section = 0; section < sections.Length; section += isMidpoint ? 2 : 1)
        {
            ref var front = ref sections[section];
            ref var back = ref sections[isMidpoint ? section + 1 : section];
            TVector hasPicks = TLanes.Or(front.HasPicks, back.HasPicks);
            TVector isAfterFirst = TLanes.And(hasPicks, hasOne);
            TVector cost = isMidpoint ? TLanes.Add(front.FromFront, back.FromBack) : front.FromBoth;

            // An aisle is known to be an inner one only when another follows, so its cost is pending until then.
            innerCosts = TLanes.Add(innerCosts, TLanes.And(isAfterFirst, pendingCost));
            pendingCost = TLanes.Select(isAfterFirst, cost, pendingCost);
            singleAisleCost = TLanes.Max(singleAisleCost, TLanes.Max(front.FromFront, back.FromFront));
            hasSeveral = TLanes.Or(hasSeveral, isAfterFirst);
            hasOne = TLanes.Or(hasOne, hasPicks);
        }

        return TLanes.Select(hasSeveral, TLanes.Add(innerCosts, TLanes.Broadcast(2 * aisleLength)), singleAisleCost);
    }
}
