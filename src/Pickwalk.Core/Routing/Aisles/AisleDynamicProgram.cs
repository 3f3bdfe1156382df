using System.Diagnostics;
using System.Runtime.CompilerServices;
using Pickwalk.Model;
using Pickwalk.Routing.Lanes;

namespace Pickwalk.Routing.Aisles;

/// <summary>
/// A dynamic program that computes a tour's length under one routing policy, aisle by aisle from left to right. Its
/// input is the costs of each section, the part of an aisle between two cross aisles.
/// </summary>
/// <typeparam name="TVector">A length, or a SIMD vector in which each element is for a different tour.</typeparam>
/// <typeparam name="TLanes">The arithmetic for that type.</typeparam>
internal abstract class AisleDynamicProgram<TVector, TLanes>
    where TVector : unmanaged
    where TLanes : struct, ILanes<TVector>
{
    /// <summary>Whether it reads <see cref="SectionCosts{TVector}.FromBoth"/>, which is slow to compute.</summary>
    public virtual bool NeedsGaps => true;

    /// <summary>Creates the dynamic program for a map's routing policy.</summary>
    public static AisleDynamicProgram<TVector, TLanes> For(AisleMap map) => map.Policy switch
    {
        RoutingPolicy.Optimal => ForShortestTours(map.SectionLengths.ToArray()),
        RoutingPolicy.SShape => new SShapeProgram<TVector, TLanes>(map.SectionLengths[0]),
        RoutingPolicy.Return => new ReturnProgram<TVector, TLanes>(),
        RoutingPolicy.Midpoint => new LoopProgram<TVector, TLanes>(map.SectionLengths[0], isMidpoint: true),
        RoutingPolicy.LargestGap => new LoopProgram<TVector, TLanes>(map.SectionLengths[0], isMidpoint: false),
        RoutingPolicy.Combined => new CombinedProgram<TVector, TLanes>(map.SectionLengths[0]),
        _ => throw new UnreachableException(),
    };

    /// <summary>
    /// Computes the tour's length without the parts that every tour walks: to and from the depot, and once in each
    /// direction between its outermost aisles.
    /// </summary>
    /// <param name="sections">
    /// The sections of some aisles from left to right, each from front to back. The depot's section may be changed.
    /// </param>
    /// <param name="doubleWidths">For each of those aisles: twice the distance to the next; 0 for the last.</param>
    /// <param name="depotAisle">Which of those aisles has the depot.</param>
    public abstract TVector Run(
        Span<SectionCosts<TVector>> sections, ReadOnlySpan<TVector> doubleWidths, int depotAisle);

    /// <summary>Makes a shortest tour pass the depot, by treating it as a pick at the front end of a section.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected static void AddDepot(ref SectionCosts<TVector> section, long sectionLength)
    {
        section.FromBack = TLanes.Broadcast(2 * sectionLength);
        section.HasPicks = TLanes.Broadcast(-1);
    }

    private static AisleDynamicProgram<TVector, TLanes> ForShortestTours(
        long[] blockLengths) => blockLengths.Length switch
        {
            1 => new OneBlockProgram<TVector, TLanes>(blockLengths[0]),
            2 when RuntimeFeature.IsDynamicCodeCompiled => new TwoBlockProgram<TVector, TLanes>(blockLengths),
            _ => new ManyBlocksProgram<TVector, TLanes>(blockLengths),
        };
}
