using System.Diagnostics.CodeAnalysis;
using System.Text.Json;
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
    public virtual long TourLengthStep => 1;

    public virtual bool IsSymmetric => true;

    /// <summary>Whether it is certain that going by way of a third place is never shorter.</summary>
    public virtual bool ObeysTriangleInequality => true;

    /// <summary>One tick, in the warehouse's own unit.</summary>
    protected abstract decimal Tick { get; }

    /// <summary>Finds a code's place. Otherwise <paramref name="fault"/> completes the sentence "The location …".</summary>
    public abstract bool TryLocate(string code, out int place, [NotNullWhen(false)] out string? fault);

    public abstract long Distance(int from, int to);

    /// <summary>The same as <see cref="Distance"/>, but quicker when many are asked for to one place.</summary>
    public abstract long DistanceBack(int to, int from);

    /// <summary>Whether there is any way. If not, the distance is longer than any walk.</summary>
    public virtual bool Connects(int from, int to) => true;

    /// <summary>False if one-way edges put some places that can be served before others.</summary>
    /// <exception cref="InvalidProblemException">No sequence at all can be walked.</exception>
    public virtual bool AllowsAnySequence(int[] places) => true;

    /// <summary>No walk that visits these places is shorter: the longest of the walks through the furthest and one other.</summary>
    public virtual long TourLowerBound(ReadOnlySpan<int> places)
    {
        int furthest = places.ToArray().MaxBy(place => TourLength([place]));
        return places.ToArray().Max(place => Math.Min(TourLength([furthest, place]), TourLength([place, furthest])));
    }

    /// <exception cref="InvalidProblemException">The policy has no meaning here.</exception>
    public static void RequirePolicy(Warehouse warehouse, RoutingPolicy policy)
    {
        if (warehouse is not AisleWarehouse { IsPlain: true } && policy is not (RoutingPolicy.Optimal or RoutingPolicy.LocationOrder))
        {
            string name = JsonNamingPolicy.KebabCaseLower.ConvertName(policy.ToString());
            throw new InvalidProblemException(
                "routing",
                $"The {name} policy needs parallel aisles that are all open both ways, and one depot. Use optimal or location-order.");
        }
    }

    /// <summary>
    /// Whether the length of the tour through some places, in the order given, is true to 0.01%. It is not if the tour
    /// has a leg that is too long to count in ticks, which needs lengths that differ by a factor of about 10^10.
    /// </summary>
    public virtual bool HasAccurateLength(ReadOnlySpan<int> places) => true;

    /// <summary>Refuses a tour of a final plan unless <see cref="HasAccurateLength"/> holds for it.</summary>
    /// <exception cref="InvalidProblemException">The tour's length cannot be stated.</exception>
    public virtual void RequireAccurateLength(ReadOnlySpan<int> places)
    {
    }

    public abstract DistanceRows RowsTo(int[] places);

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
