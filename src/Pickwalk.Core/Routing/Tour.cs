using System.Runtime.CompilerServices;
using Pickwalk.Layouts;

namespace Pickwalk.Routing;

/// <summary>
/// A walk that is changed place by place and shortened by local search. It counts the visits to each stop, since orders share
/// places.
/// </summary>
internal sealed class Tour
{
    // A reversal reaches only this far along the tour, which keeps a pass linear.
    private const int Reach = 100;

    private Point[] points = new Point[16];
    private int count;

    public long Length { get; private set; }

    /// <summary>How often it has been untangled since its stops were last put in order.</summary>
    public int ChangesSinceSearch { get; private set; }

    /// <summary>The start, the stops and the end.</summary>
    public ReadOnlySpan<Point> Points => points.AsSpan(0, count);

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

    /// <summary>Becomes the walk through some stops, each visited once.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void SetStops(ReadOnlySpan<int> stops, Layout layout)
    {
        (count, Length, ChangesSinceSearch) = (stops.Length + 2, 0, 0);
        points = points.Length < count ? new Point[2 * count] : points;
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
        (count, Length, ChangesSinceSearch) = (other.count, other.Length, other.ChangesSinceSearch);
    }

    /// <summary>Takes its stops in another order.</summary>
    public void Reorder(int[] stops, Layout layout)
    {
        int[] visits = Array.ConvertAll(stops, place => points[IndexOf(place)].Visits);
        SetStops(stops, layout);
        for (int stop = 0; stop < stops.Length; stop++)
        {
            points[stop + 1].Visits = visits[stop];
        }
    }

    /// <summary>Visits a place once more. If it is no stop yet, it goes where it fits best.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Visit(int place, Layout layout)
    {
        if (IndexOf(place) is var index and > 0)
        {
            points[index].Visits++;
        }
        else
        {
            Insert(place, layout, favoured: 0);
        }
    }

    /// <summary>What <see cref="Visit"/> would add to the length.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public long DetourTo(int place, Layout layout) => IndexOf(place) > 0 ? 0 : BestLeg(place, layout, favoured: 0).Detour;

    /// <summary>Visits a stop once less, and drops it with its last visit.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Leave(int place, Layout layout)
    {
        int index = IndexOf(place);
        if (--points[index].Visits == 0)
        {
            DropAt(index, layout);
        }
    }

    /// <summary>Drops a stop with all its visits.</summary>
    public void Drop(int place, Layout layout) => DropAt(IndexOf(place), layout);

    /// <summary>Shortens the tour by local search around its new legs.</summary>
    public void Improve(Layout layout)
    {
        ChangesSinceSearch++;
        if (layout.IsSymmetric)
        {
            ReverseParts(layout);
        }
        else
        {
            MoveStops(layout);
        }
    }

    // The leg in which a place adds least, the favoured one if that is as good.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private (int After, long Detour, long From, long To) BestLeg(int place, Layout layout, int favoured)
    {
        var all = Points;
        (int After, long Detour, long From, long To) best = (0, long.MaxValue - 1, 0, 0);
        bool isSymmetric = layout.IsSymmetric;
        long from = layout.DistanceBack(place, all[0].Place);
        for (int i = 1; i < all.Length; i++)
        {
            long to = layout.Distance(place, all[i].Place);
            if (from + to - all[i - 1].Leg < best.Detour + (i - 1 == favoured ? 1 : 0))
            {
                best = (i - 1, from + to - all[i - 1].Leg, from, to);
            }

            from = isSymmetric ? to : layout.DistanceBack(place, all[i].Place);
        }

        return best;
    }

    // Returns the place's index.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int Insert(int place, Layout layout, int favoured)
    {
        var best = BestLeg(place, layout, favoured);
        if (count == points.Length)
        {
            Array.Resize(ref points, 2 * count);
        }

        Points[(best.After + 1)..].CopyTo(points.AsSpan(best.After + 2));
        (points[best.After].Leg, points[best.After].IsLegNew) = (best.From, true);
        points[best.After + 1] = new Point(place, 1, best.To);
        count++;
        Length += best.Detour;
        return best.After + 1;
    }

    // Where directions differ, a reversal would change every leg in it. So each stop that a new leg enters is put in again.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void MoveStops(Layout layout)
    {
        for (int index = 1; index < count - 1; index++)
        {
            if (!points[index - 1].IsLegNew)
            {
                continue;
            }

            var (stop, before, wasNew) = (points[index], Length, points[index].IsLegNew);
            DropAt(index, layout);
            int moved = Insert(stop.Place, layout, index - 1);
            points[moved].Visits = stop.Visits;
            if (Length < before)
            {
                index = Math.Min(index, moved) - 1;
            }
            else
            {
                (points[index - 1].IsLegNew, points[index].IsLegNew) = (false, wasNew);
            }
        }

        points[count - 2].IsLegNew = false;
    }

    // 2-opt, on the pairs of legs that have a new one.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ReverseParts(Layout layout)
    {
        var all = points.AsSpan(0, count);
        for (int a = 0; a < all.Length - 1; a++)
        {
            if (!all[a].IsLegNew)
            {
                continue;
            }

            all[a].IsLegNew = false;
            for (int b = Math.Max(0, a - Reach); b < Math.Min(all.Length - 1, a + Reach); b++)
            {
                long first = layout.Distance(all[a].Place, all[b].Place), old = all[a].Leg + all[b].Leg;
                if (first < old && a != b && layout.Distance(all[a + 1].Place, all[b + 1].Place) is var second && first + second < old)
                {
                    Reverse(Math.Min(a, b), Math.Max(a, b), first, second);
                    Length += first + second - old;
                    a = Math.Min(a, b) - 1;
                    break;
                }
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void DropAt(int index, Layout layout)
    {
        ref var before = ref points[index - 1];
        before.IsLegNew = true;
        Length -= before.Leg + points[index].Leg;
        Length += before.Leg = layout.Distance(before.Place, points[index + 1].Place);
        Points[(index + 1)..].CopyTo(points.AsSpan(index));
        count--;
    }

    // Joins point a to b, and the one after a to the one after b.
    private void Reverse(int a, int b, long first, long second)
    {
        points.AsSpan(a + 1, b - a).Reverse();
        for (int i = a + 1; i < b; i++)
        {
            (points[i].Leg, points[i].IsLegNew) = (points[i + 1].Leg, points[i + 1].IsLegNew);
        }

        points[a] = new Point(points[a].Place, points[a].Visits, first);
        points[b] = new Point(points[b].Place, points[b].Visits, second);
    }

    // A stop's index among the points, or 0 if the place is none.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int IndexOf(int place)
    {
        var all = Points;
        int index = all.Length - 2;
        while (index > 0 && all[index].Place != place)
        {
            index--;
        }

        return index;
    }

    /// <summary>A place on the tour, and the leg from there to the next. A leg is new until <see cref="Improve"/> has tried it.</summary>
    public record struct Point(int Place, int Visits, long Leg, bool IsLegNew = true);
}
