using System.Runtime.CompilerServices;

namespace Pickwalk.Routing.Aisles;

/// <summary>
/// All that a tour needs to know of the picks in one aisle between two cross aisles: what it costs to fetch them
/// without passing through. Every field is 0 where there are none.
/// </summary>
internal struct Section<TV>
    where TV : unmanaged
{
    /// <summary>From the front to the last pick and back.</summary>
    public TV FromFront;

    /// <summary>From the back to the first pick and back.</summary>
    public TV FromBack;

    /// <summary>From both ends, leaving out the largest gap. The gaps at the ends count, so this is the least of the three.</summary>
    public TV FromBoth;

    /// <summary>A mask: whether there is any pick.</summary>
    public TV Occupied;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Section(TV fromFront, TV fromBack, TV fromBoth, TV occupied) =>
        (FromFront, FromBack, FromBoth, Occupied) = (fromFront, fromBack, fromBoth, occupied);
}
