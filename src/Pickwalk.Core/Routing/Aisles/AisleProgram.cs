using System.Diagnostics;
using System.Runtime.CompilerServices;
using Pickwalk.Model;
using Pickwalk.Routing.Lanes;

namespace Pickwalk.Routing.Aisles;

/// <summary>Computes tour lengths from section summaries under one policy, one tour in each lane.</summary>
internal abstract class AisleProgram<TV, TL>
    where TV : unmanaged
    where TL : struct, ILanes<TV>
{
    /// <summary>Whether <see cref="Section{TV}.FromBoth"/> is read. It is the costliest field to compute.</summary>
    public virtual bool NeedsGaps => true;

    public static AisleProgram<TV, TL> For(AisleMap map) => map.Policy switch
    {
        RoutingPolicy.Optimal when map.SectionsPerAisle == 1 => new OneBlockProgram<TV, TL>(map.SectionLengths[0]),
        RoutingPolicy.Optimal when map.SectionsPerAisle == CompiledProgram<TV, TL>.Blocks && RuntimeFeature.IsDynamicCodeCompiled =>
            new CompiledProgram<TV, TL>(map.SectionLengths.ToArray()),
        RoutingPolicy.Optimal => new ManyBlocksProgram<TV, TL>(map.SectionLengths.ToArray()),
        RoutingPolicy.SShape => new SShapeProgram<TV, TL>(map.SectionLengths[0]),
        RoutingPolicy.Return => new ReturnProgram<TV, TL>(),
        RoutingPolicy.Midpoint => new LoopProgram<TV, TL>(map.SectionLengths[0], byHalves: true),
        RoutingPolicy.LargestGap => new LoopProgram<TV, TL>(map.SectionLengths[0], byHalves: false),
        RoutingPolicy.Combined => new CombinedProgram<TV, TL>(map.SectionLengths[0]),
        _ => throw new UnreachableException(),
    };

    /// <summary>
    /// The tour's length, less what every tour walks: to and from the depot, and once each way between the outermost aisles.
    /// </summary>
    /// <param name="sections">The sections of some aisles, from left to right, each from front to back. The depot may be added to
    /// them.</param>
    /// <param name="doubleWidths">For each of those aisles, twice the distance to the next; 0 for the last.</param>
    /// <param name="depot">Which of those aisles has the depot.</param>
    public abstract TV Run(Span<Section<TV>> sections, ReadOnlySpan<TV> doubleWidths, int depot);

    /// <summary>Makes a shortest tour call at the depot, by treating it as a pick at the very front of its section.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected static void AddDepot(ref Section<TV> section, long length)
    {
        section.FromBack = TL.All(2 * length);
        section.Occupied = TL.All(-1);
    }
}
