using System.Runtime.CompilerServices;
using Pickwalk.Layouts;

namespace Pickwalk.Routing;

/// <summary>
/// The leg of a tour in which inserting a new place (a numbered point of the layout) adds the least length. All lengths
/// are in ticks, the integer unit of length.
/// </summary>
/// <param name="Leg">The index of the point after which the place is inserted.</param>
/// <param name="Detour">What the place adds to the tour's length.</param>
/// <param name="LengthBefore">The distance from that point to the place.</param>
/// <param name="LengthAfter">The distance from the place to the next point.</param>
internal readonly record struct CheapestInsertion(int Leg, long Detour, long LengthBefore, long LengthAfter)
{
    // In a tour with more points, only some legs are tried. Trying all would make building the tour quadratic.
    private const int MaxPointsOfFullSearch = 2048;

    // Such a tour is cut into segments of consecutive legs, and this many of the nearest are searched.
    private const int SearchedSegments = 8;

    private static CheapestInsertion None => new(0, long.MaxValue - 1, 0, 0);

    /// <summary>Finds the best leg. The preferred leg is always tried, and it wins a tie.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static CheapestInsertion Find(ReadOnlySpan<Tour.Point> points, int place, Layout layout, int preferredLeg) =>
        points.Length <= MaxPointsOfFullSearch
            ? FindAmong(points, 0, place, layout, preferredLeg, None)
            : FindInNearestSegments(points, place, layout, preferredLeg);

    // Tries the legs from index `first` to the last point. Returns `best` if none of them is better.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static CheapestInsertion FindAmong(
        ReadOnlySpan<Tour.Point> points, int first, int place, Layout layout, int preferredLeg, CheapestInsertion best)
    {
        bool isSymmetric = layout.IsSymmetric;
        long before = layout.DistanceBack(place, points[first].Place);
        for (int next = first + 1; next < points.Length; next++)
        {
            long after = layout.Distance(place, points[next].Place);
            long detour = before + after - points[next - 1].Leg;
            if (detour < best.Detour + (next - 1 == preferredLeg ? 1 : 0))
            {
                best = new CheapestInsertion(next - 1, detour, before, after);
            }

            before = isSymmetric ? after : layout.DistanceBack(place, points[next].Place);
        }

        return best;
    }

    // A segment is ranked by the detour between its two ends. If one-way edges allow the place only at some point of
    // the tour, the segment with that point ranks first. The work grows with the square root of the tour's length.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static CheapestInsertion FindInNearestSegments(
        ReadOnlySpan<Tour.Point> points, int place, Layout layout, int preferredLeg)
    {
        int legCount = points.Length - 1, legsPerSegment = (int)Math.Sqrt(legCount / SearchedSegments);
        Span<(long Detour, int FirstLeg)> nearest = stackalloc (long, int)[SearchedSegments];
        nearest.Fill((long.MaxValue, 0));
        for (int first = 0; first < legCount; first += legsPerSegment)
        {
            int from = points[first].Place, to = points[Math.Min(first + legsPerSegment, legCount)].Place;
            long detour = layout.DistanceBack(place, from) + layout.Distance(place, to) - layout.Distance(from, to);
            if (detour < nearest[^1].Detour)
            {
                nearest[^1] = (detour, first);
                nearest.Sort();
            }
        }

        var best = FindAmong(points[..(preferredLeg + 2)], preferredLeg, place, layout, preferredLeg, None);
        foreach (var (_, first) in nearest)
        {
            int end = Math.Min(first + legsPerSegment, legCount) + 1;
            best = FindAmong(points[..end], first, place, layout, preferredLeg, best);
        }

        return best;
    }
}
