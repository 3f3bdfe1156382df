using System.Runtime.CompilerServices;
using Pickwalk.Routing.Lanes;

namespace Pickwalk.Routing.Aisles;

/// <summary>The shortest tour in one block, after Ratliff and Rosenthal (1983).</summary>
/// <remarks>
/// Between two aisles, a tour crosses in one of five ways, and the part to the left matters only by its length:
/// once on each cross aisle (<c>apart</c>); twice on the front one; twice on the back one; or twice on both, with the two
/// sides already <c>joined</c> or still <c>split</c>. Each way uses two crossings, which the caller adds, or four.
/// Starting and ending on a free double crossing spares the states for "not begun" and "finished": a dead end of no length
/// changes no tour. In one block no shortest tour passes through an aisle twice.
/// </remarks>
internal sealed class OneBlockProgram<TV, TL>(long length) : AisleProgram<TV, TL>
    where TV : unmanaged
    where TL : struct, ILanes<TV>
{
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override TV Run(Span<Section<TV>> sections, ReadOnlySpan<TV> doubleWidths, int depot)
    {
        AddDepot(ref sections[depot], length);
        TV through = TL.All(length), twice = TL.All(2 * length);
        TV apart = through, front = default, back = default, joined = twice, split = twice;
        for (int aisle = 0; aisle < sections.Length; aisle++)
        {
            ref var section = ref sections[aisle];
            TV both = section.FromBoth;
            TV unjoined = TL.Min(split, TL.Min(front, back));
            TV nowJoined = TL.Min(TL.Add(joined, both), TL.Add(apart, through));
            apart = TL.Min(TL.Add(apart, both), TL.Add(TL.Min(unjoined, joined), through));
            front = TL.Min(TL.Add(front, section.FromFront), nowJoined);
            back = TL.Min(TL.Add(back, section.FromBack), nowJoined);
            joined = TL.Add(nowJoined, doubleWidths[aisle]);
            split = TL.Add(TL.Add(unjoined, both), doubleWidths[aisle]);
        }

        return TL.Min(front, back);
    }
}
