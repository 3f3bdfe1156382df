using System.Runtime.CompilerServices;
using Pickwalk.Routing.Lanes;

namespace Pickwalk.Routing.Aisles;

/// <summary>Each aisle with picks is entered from the front and left again.</summary>
internal sealed class ReturnProgram<TV, TL> : AisleProgram<TV, TL>
    where TV : unmanaged
    where TL : struct, ILanes<TV>
{
    public override bool NeedsGaps => false;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override TV Run(Span<Section<TV>> sections, ReadOnlySpan<TV> doubleWidths, int depot)
    {
        TV total = default;
        foreach (ref var aisle in sections)
        {
            total = TL.Add(total, aisle.FromFront);
        }

        return total;
    }
}
