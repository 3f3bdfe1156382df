using System.Diagnostics;
using System.Diagnostics.CodeAnalysis;
using Pickwalk.Model;

namespace Pickwalk.Layouts;

/// <summary>
/// A warehouse as numbered places and the shortest distances between them. Distances are whole numbers of ticks,
/// so sums never drift.
/// </summary>
internal abstract class Layout
{
    /// <summary>The place where every tour starts.</summary>
    public abstract int Start { get; }

    /// <summary>The place where every tour ends.</summary>
    public abstract int End { get; }

    /// <summary>Every walk from the start to the end is a multiple of this many ticks.</summary>
    public virtual long TourStep => 1;

    /// <summary>One tick, in the warehouse's own unit.</summary>
    protected abstract decimal Tick { get; }

    public static Layout Of(Warehouse warehouse) => warehouse switch
    {
        AisleWarehouse aisles => new AisleLayout(aisles),
        _ => throw new UnreachableException(),
    };

    /// <summary>Finds a code's place. Otherwise <paramref name="fault"/> completes the sentence "The location …".</summary>
    public abstract bool TryLocate(string code, out int place, [NotNullWhen(false)] out string? fault);

    public abstract long Distance(int from, int to);

    public abstract Ruler RulerTo(int[] places);

    /// <summary>The walk from the start through the places, in the order given, to the end.</summary>
    public long TourLength(ReadOnlySpan<int> places)
    {
        long length = 0;
        int here = Start;
        foreach (int place in places)
        {
            length += Distance(here, place);
            here = place;
        }

        return places.IsEmpty ? 0 : length + Distance(here, End);
    }

    public double ToLength(long ticks) => (double)(ticks * Tick);
}
