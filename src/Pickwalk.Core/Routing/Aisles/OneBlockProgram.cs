using System.Runtime.CompilerServices;
using Pickwalk.Routing.Lanes;

namespace Pickwalk.Routing.Aisles;

/// <summary>
/// Computes the length of the shortest tour in one block of aisles, for one tour in each lane (element) of a SIMD
/// vector. This is the dynamic program of Ratliff and Rosenthal (1983).
/// </summary>
/// <remarks>
/// <para>
/// Cut a tour between two neighbouring aisles. The part on the left can meet the cut in five ways, and only the
/// shortest part for each way matters. These are the states:
/// </para>
/// <list type="bullet">
/// <item><c>oneEach</c>: the tour crosses once on each cross aisle.</item>
/// <item><c>frontOnly</c>: it crosses twice on the front cross aisle.</item>
/// <item><c>backOnly</c>: it crosses twice on the back cross aisle.</item>
/// <item><c>connected</c>: it crosses twice on both, and front and back are already connected on the left.</item>
/// <item><c>disconnected</c>: it crosses twice on both, and a later aisle still has to connect them.</item>
/// </list>
/// <para>
/// Passing through an aisle turns <c>oneEach</c> into a connected state with double crossings, and any other state into
/// <c>oneEach</c>. Entering an aisle and returning connects nothing. No shortest tour passes through an aisle twice.
/// </para>
/// <para>
/// Every state has at least two crossings. The caller adds those, so only the two further crossings of the last two
/// states are charged here. The tour begins and ends with a double crossing of length 0. That changes no tour, and
/// avoids extra states for "not begun" and "finished".
/// </para>
/// </remarks>
internal sealed class OneBlockProgram<TVector, TLanes>(long aisleLength) : AisleDynamicProgram<TVector, TLanes>
    where TVector : unmanaged
    where TLanes : struct, ILanes<TVector>
{
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override TVector Run(
        Span<SectionCosts<TVector>> sections, ReadOnlySpan<TVector> doubleWidths, int depotAisle)
    {
        AddDepot(ref sections[depotAisle], aisleLength);
        TVector through = TLanes.Broadcast(aisleLength), twice = TLanes.Broadcast(2 * aisleLength);

        // Before the first aisle, only frontOnly and backOnly exist, at cost 0. The other states start too high to give
        // a shorter tour.
        TVector frontOnly = default, backOnly = default, oneEach = through, connected = twice, disconnected = twice;
        for (int aisle = 0; aisle < sections.Length; aisle++)
        {
            ref var section = ref sections[aisle];
            TVector fromBoth = section.FromBoth;
            TVector anyDisconnected = TLanes.Min(disconnected, TLanes.Min(frontOnly, backOnly));
            TVector nowConnected = TLanes.Min(TLanes.Add(connected, fromBoth), TLanes.Add(oneEach, through));
            oneEach = TLanes.Min(
                TLanes.Add(oneEach, fromBoth), TLanes.Add(TLanes.Min(anyDisconnected, connected), through));
            frontOnly = TLanes.Min(TLanes.Add(frontOnly, section.FromFront), nowConnected);
            backOnly = TLanes.Min(TLanes.Add(backOnly, section.FromBack), nowConnected);
            connected = TLanes.Add(nowConnected, doubleWidths[aisle]);
            disconnected = TLanes.Add(TLanes.Add(anyDisconnected, fromBoth), doubleWidths[aisle]);
        }

        return TLanes.Min(frontOnly, backOnly);
    }
}
