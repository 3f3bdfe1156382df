using System.Runtime.CompilerServices;

namespace Pickwalk.Routing.Aisles;

/// <summary>
/// What it costs to collect the picks in a section, the part of an aisle between two cross aisles, without passing
/// through it. A tour's length depends on nothing else about these picks. Every field is 0 if there are none.
/// </summary>
/// <typeparam name="TVector">A length, or a SIMD vector in which each element is for a different batch.</typeparam>
internal struct SectionCosts<TVector>
    where TVector : unmanaged
{
    /// <summary>The length from the front end to the last pick and back.</summary>
    public TVector FromFront;

    /// <summary>The length from the back end to the first pick and back.</summary>
    public TVector FromBack;

    /// <summary>
    /// The length when entering from both ends and leaving out the largest gap. The gaps at the two ends count too, so
    /// this is never more than the other two.
    /// </summary>
    public TVector FromBoth;

    /// <summary>A mask: all bits are set if the section has any pick.</summary>
    public TVector HasPicks;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public SectionCosts(TVector fromFront, TVector fromBack, TVector fromBoth, TVector hasPicks)
    {
        FromFront = fromFront;
        FromBack = fromBack;
        FromBoth = fromBoth;
        HasPicks = hasPicks;
    }
}
