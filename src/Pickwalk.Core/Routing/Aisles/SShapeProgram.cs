using System.Runtime.CompilerServices;
using Pickwalk.Routing.Lanes;

namespace Pickwalk.Routing.Aisles;

/// <summary>Each aisle with picks is passed through, but an odd last one is entered from the front and left again.</summary>
internal sealed class SShapeProgram<TV, TL>(long length) : AisleProgram<TV, TL>
    where TV : unmanaged
    where TL : struct, ILanes<TV>
{
    public override bool NeedsGaps => false;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override TV Run(Span<Section<TV>> sections, ReadOnlySpan<TV> doubleWidths, int depot)
    {
        TV through = TL.All(length), passes = default, odd = default, lastFromFront = default;
        foreach (ref var aisle in sections)
        {
            passes = TL.Add(passes, TL.And(aisle.Occupied, through));
            odd = TL.Xor(odd, aisle.Occupied);
            lastFromFront = TL.Select(aisle.Occupied, aisle.FromFront, lastFromFront);
        }

        return TL.Select(odd, TL.Add(TL.Subtract(passes, through), lastFromFront), passes);
    }
}
