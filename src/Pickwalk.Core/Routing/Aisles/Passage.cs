using System.Runtime.CompilerServices;
using Pickwalk.Routing.Lanes;

namespace Pickwalk.Routing.Aisles;

/// <summary>The ways in which a shortest tour can use a section.</summary>
internal enum Passage
{
    Skip,
    FromFront,
    FromBack,
    FromBoth,
    Through,
    ThroughTwice,
}

internal static class Passages
{
    /// <summary>Writes the cost of each <see cref="Passage"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Price<TV, TL>(in Section<TV> section, long length, Span<TV> prices)
        where TV : unmanaged
        where TL : struct, ILanes<TV>
    {
        prices[(int)Passage.ThroughTwice] = TL.All(2 * length);
        prices[(int)Passage.Through] = TL.All(length);
        prices[(int)Passage.FromBoth] = section.FromBoth;
        prices[(int)Passage.FromBack] = section.FromBack;
        prices[(int)Passage.FromFront] = section.FromFront;
        prices[(int)Passage.Skip] = TL.And(section.Occupied, TL.All(TL.Infinity));
    }
}
