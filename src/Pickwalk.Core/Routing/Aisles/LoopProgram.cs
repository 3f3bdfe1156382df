using System.Runtime.CompilerServices;
using Pickwalk.Routing.Lanes;

namespace Pickwalk.Routing.Aisles;

/// <summary>
/// The midpoint and largest-gap policies: a loop through the first and last aisles with picks, from which the others are
/// served at both ends. Midpoint goes <paramref name="byHalves"/>, and has a section for each half.
/// </summary>
internal sealed class LoopProgram<TV, TL>(long length, bool byHalves) : AisleProgram<TV, TL>
    where TV : unmanaged
    where TL : struct, ILanes<TV>
{
    public override bool NeedsGaps => !byHalves;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override TV Run(Span<Section<TV>> sections, ReadOnlySpan<TV> doubleWidths, int depot)
    {
        TV begun = default, several = default, alone = default, inner = default, latest = default;
        for (int front = 0; front < sections.Length; front += byHalves ? 2 : 1)
        {
            ref var near = ref sections[front];
            ref var far = ref sections[byHalves ? front + 1 : front];
            TV occupied = TL.Or(near.Occupied, far.Occupied);
            TV later = TL.And(occupied, begun);

            // An aisle is known to be an inner one only when another follows it.
            inner = TL.Add(inner, TL.And(later, latest));
            latest = TL.Select(later, byHalves ? TL.Add(near.FromFront, far.FromBack) : near.FromBoth, latest);
            alone = TL.Max(alone, TL.Max(near.FromFront, far.FromFront));
            several = TL.Or(several, later);
            begun = TL.Or(begun, occupied);
        }

        return TL.Select(several, TL.Add(inner, TL.All(2 * length)), alone);
    }
}
