using System.Runtime.CompilerServices;
using Pickwalk.Routing.Lanes;

namespace Pickwalk.Routing.Aisles;

/// <summary>
/// The ways in which a shortest tour can use a section, the part of an aisle between two cross aisles.
/// </summary>
internal enum Passage
{
    /// <summary>The tour does not enter it. That is allowed only if it has no picks.</summary>
    Skip,

    /// <summary>The tour enters at the front, walks to the last pick and returns.</summary>
    FromFront,

    /// <summary>The tour enters at the back, walks to the first pick and returns.</summary>
    FromBack,

    /// <summary>The tour enters and returns at both ends, and leaves out the largest gap.</summary>
    FromBoth,

    /// <summary>The tour passes through once.</summary>
    Through,

    /// <summary>The tour passes through in both directions.</summary>
    ThroughTwice,
}

/// <summary>Computes what each <see cref="Passage"/> costs.</summary>
internal static class Passages
{
    /// <summary>Writes the length of each passage of a section, at the index that is the passage's value.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void WriteCosts<TVector, TLanes>(
        in SectionCosts<TVector> section, long sectionLength, Span<TVector> costs)
        where TVector : unmanaged
        where TLanes : struct, ILanes<TVector>
    {
        // The highest index comes first, so that the compiler needs only one bounds check.
        costs[(int)Passage.ThroughTwice] = TLanes.Broadcast(2 * sectionLength);
        costs[(int)Passage.Through] = TLanes.Broadcast(sectionLength);
        costs[(int)Passage.FromBoth] = section.FromBoth;
        costs[(int)Passage.FromBack] = section.FromBack;
        costs[(int)Passage.FromFront] = section.FromFront;
        costs[(int)Passage.Skip] = TLanes.And(section.HasPicks, TLanes.Broadcast(TLanes.Infinity));
    }
}
