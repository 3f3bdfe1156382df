using System.Runtime.CompilerServices;
using Pickwalk.Layouts;

namespace Pickwalk.Routing;

/// <summary>
/// A tour that is changed one place at a time by cheapest insertion, and shortened by local search. A place is a
/// numbered point of the layout. Orders share places, so the tour counts the visits to each stop.
/// </summary>
internal sealed class Tour
{
    // A 2-opt move exchanges legs that are at most this many positions apart, so a pass over the tour takes linear
    // time.
    private const int MaxReversalLength = 100;

    // The leg that wins a tie when a new place is inserted.
    private const int FirstLeg = 0;

    private Point[] points = new Point[16];
    private int count;

    /// <summary>The length in ticks, the layout's integer unit.</summary>
    public long Length { get; private set; }

    /// <summary>How often <see cref="Improve"/> has run since the sequence of stops was last set.</summary>
    public int ChangesSinceSearch { get; private set; }

    /// <summary>The start, the stops and the end.</summary>
    public ReadOnlySpan<Point> Points => points.AsSpan(0, count);

    /// <summary>A new array of the stops' places, in walking order.</summary>
    public int[] Stops
    {
        get
        {
            var stops = new int[count - 2];
            for (int stop = 0; stop < stops.Length; stop++)
            {
                stops[stop] = points[stop + 1].Place;
            }

            return stops;
        }
    }

    /// <summary>Replaces the tour by one through the given stops in that sequence, with one visit each.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void SetStops(ReadOnlySpan<int> stops, Layout layout)
    {
        count = stops.Length + 2;
        Length = 0;
        ChangesSinceSearch = 0;
        if (points.Length < count)
        {
            points = new Point[2 * count];
        }

        for (int leg = 0, here = layout.Start; leg <= stops.Length; leg++)
        {
            int next = leg < stops.Length ? stops[leg] : layout.End;
            points[leg] = new Point(here, 1, layout.Distance(here, next), IsLegNew: false);
            Length += points[leg].Leg;
            here = next;
        }

        points[count - 1] = new Point(layout.End, 1, 0);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void CopyFrom(Tour other)
    {
        if (points.Length < other.count)
        {
            points = new Point[other.points.Length];
        }

        other.Points.CopyTo(points);
        count = other.count;
        Length = other.Length;
        ChangesSinceSearch = other.ChangesSinceSearch;
    }

    /// <summary>Puts the same stops in another sequence, and keeps their numbers of visits.</summary>
    public void Reorder(int[] stops, Layout layout)
    {
        Dictionary<int, int> visitsTo = new(stops.Length);
        foreach (var point in Points[1..^1])
        {
            visitsTo[point.Place] = point.Visits;
        }

        SetStops(stops, layout);
        for (int stop = 0; stop < stops.Length; stop++)
        {
            points[stop + 1].Visits = visitsTo[stops[stop]];
        }
    }

    /// <summary>Adds a visit to a place. If the place is not a stop yet, it is inserted where it adds least.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void AddVisit(int place, Layout layout)
    {
        int index = IndexOf(place);
        if (index > 0)
        {
            points[index].Visits++;
        }
        else
        {
            Insert(place, layout, FirstLeg);
        }
    }

    /// <summary>What <see cref="AddVisit"/> would add to the length.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public long DetourTo(int place, Layout layout) =>
        IndexOf(place) > 0 ? 0 : CheapestInsertion.Find(Points, place, layout, FirstLeg).Detour;

    /// <summary>Removes one visit to a stop. The stop itself is removed with its last visit.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void RemoveVisit(int place, Layout layout)
    {
        int index = IndexOf(place);
        points[index].Visits--;
        if (points[index].Visits == 0)
        {
            RemoveAt(index, layout);
        }
    }

    /// <summary>Removes a stop with all its visits.</summary>
    public void RemoveStop(int place, Layout layout) => RemoveAt(IndexOf(place), layout);

    /// <summary>Shortens the tour by local search around its new legs.</summary>
    public void Improve(Layout layout)
    {
        ChangesSinceSearch++;
        if (layout.IsSymmetric)
        {
            ImproveByTwoOpt(layout);
        }
        else
        {
            ImproveByRelocation(layout);
        }
    }

    // Returns the index of the new point.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int Insert(int place, Layout layout, int preferredLeg)
    {
        var best = CheapestInsertion.Find(Points, place, layout, preferredLeg);
        if (count == points.Length)
        {
            Array.Resize(ref points, 2 * count);
        }

        Points[(best.Leg + 1)..].CopyTo(points.AsSpan(best.Leg + 2));
        points[best.Leg].Leg = best.LengthBefore;
        points[best.Leg].IsLegNew = true;
        points[best.Leg + 1] = new Point(place, 1, best.LengthAfter);
        count++;
        Length += best.Detour;
        return best.Leg + 1;
    }

    // With asymmetric distances, reversing a part of the tour would change every leg in it. Instead, each stop at the
    // end of a new leg is removed and inserted again. On a tie it returns to where it was.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ImproveByRelocation(Layout layout)
    {
        for (int index = 1; index < count - 1; index++)
        {
            if (!points[index - 1].IsLegNew)
            {
                continue;
            }

            var stop = points[index];
            long lengthBefore = Length;
            RemoveAt(index, layout);
            int newIndex = Insert(stop.Place, layout, preferredLeg: index - 1);
            points[newIndex].Visits = stop.Visits;
            if (Length < lengthBefore)
            {
                index = Math.Min(index, newIndex) - 1;
            }
            else
            {
                points[index - 1].IsLegNew = false;
                points[index].IsLegNew = stop.IsLegNew;
            }
        }

        points[count - 2].IsLegNew = false;
    }

    // Tries each new leg a with each nearby leg b. A move joins their first points, and also their second points.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ImproveByTwoOpt(Layout layout)
    {
        var tourPoints = points.AsSpan(0, count);
        for (int a = 0; a < tourPoints.Length - 1; a++)
        {
            if (!tourPoints[a].IsLegNew)
            {
                continue;
            }

            tourPoints[a].IsLegNew = false;
            int end = Math.Min(tourPoints.Length - 1, a + MaxReversalLength);
            for (int b = Math.Max(0, a - MaxReversalLength); b < end; b++)
            {
                long oldLegs = tourPoints[a].Leg + tourPoints[b].Leg;
                long firstLeg = layout.Distance(tourPoints[a].Place, tourPoints[b].Place);
                if (firstLeg >= oldLegs || a == b)
                {
                    continue;
                }

                long secondLeg = layout.Distance(tourPoints[a + 1].Place, tourPoints[b + 1].Place);
                if (firstLeg + secondLeg < oldLegs)
                {
                    Reverse(Math.Min(a, b), Math.Max(a, b), firstLeg, secondLeg);
                    Length += firstLeg + secondLeg - oldLegs;
                    a = Math.Min(a, b) - 1;
                    break;
                }
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void RemoveAt(int index, Layout layout)
    {
        ref var previous = ref points[index - 1];
        long shortcut = layout.Distance(previous.Place, points[index + 1].Place);
        Length += shortcut - previous.Leg - points[index].Leg;
        previous.Leg = shortcut;
        previous.IsLegNew = true;
        Points[(index + 1)..].CopyTo(points.AsSpan(index));
        count--;
    }

    // Reverses the points after a up to b. The two legs that join that part to the rest get the given lengths.
    private void Reverse(int a, int b, long firstLeg, long secondLeg)
    {
        points.AsSpan(a + 1, b - a).Reverse();
        for (int i = a + 1; i < b; i++)
        {
            points[i].Leg = points[i + 1].Leg;
            points[i].IsLegNew = points[i + 1].IsLegNew;
        }

        points[a] = new Point(points[a].Place, points[a].Visits, firstLeg);
        points[b] = new Point(points[b].Place, points[b].Visits, secondLeg);
    }

    // The index of a stop among the points, or 0 if the place is not a stop.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int IndexOf(int place)
    {
        var tourPoints = Points;
        int index = tourPoints.Length - 2;
        while (index > 0 && tourPoints[index].Place != place)
        {
            index--;
        }

        return index;
    }

    /// <summary>A place on the tour, with the leg that leaves it.</summary>
    /// <param name="Place">The place.</param>
    /// <param name="Visits">How many visits keep it on the tour.</param>
    /// <param name="Leg">The distance to the next point.</param>
    /// <param name="IsLegNew">Whether that leg is new, so that <see cref="Improve"/> must still examine it.</param>
    public record struct Point(int Place, int Visits, long Leg, bool IsLegNew = true);
}
