using System.Runtime.CompilerServices;
using Pickwalk.Routing.Lanes;

namespace Pickwalk.Routing.Aisles;

/// <summary>Each aisle with picks is visited once. The state is the cross aisle on which the picker stands.</summary>
internal sealed class CombinedProgram<TV, TL>(long length) : AisleProgram<TV, TL>
    where TV : unmanaged
    where TL : struct, ILanes<TV>
{
    public override bool NeedsGaps => false;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override TV Run(Span<Section<TV>> sections, ReadOnlySpan<TV> doubleWidths, int depot)
    {
        TV through = TL.All(length), atFront = default, atBack = TL.All(TL.Infinity);
        foreach (ref var aisle in sections)
        {
            TV toFront = TL.Min(TL.Add(atFront, aisle.FromFront), TL.Add(atBack, through));
            TV toBack = TL.Min(TL.Add(atBack, aisle.FromBack), TL.Add(atFront, through));
            atFront = TL.Select(aisle.Occupied, toFront, atFront);
            atBack = TL.Select(aisle.Occupied, toBack, atBack);
        }

        return atFront;
    }
}
