using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Pickwalk.Layouts;

namespace Pickwalk.Routing.Tours;

/// <summary>A tour that is built by cheapest insertion and improved by local search. Distances must be the same both ways.</summary>
internal sealed class TourSearch(Layout layout)
{
    // Beyond this many stops, a move reaches only this far along the tour, which keeps a pass linear.
    private const int Reach = 100;

    // The start, the stops and the end; leg i leads from point i to point i + 1.
    private readonly List<int> points = [];
    private readonly List<long> legs = [];

    public long Length { get; private set; }

    public ReadOnlySpan<int> Stops => CollectionsMarshal.AsSpan(points)[1..^1];

    /// <summary>Starts again from the given stops, in their order.</summary>
    public void Reset(ReadOnlySpan<int> stops)
    {
        points.Clear();
        points.Add(layout.Start);
        points.AddRange(stops);
        points.Add(layout.End);
        CollectionsMarshal.SetCount(legs, stops.Length + 1);
        Length = 0;
        for (int leg = 0; leg < legs.Count; leg++)
        {
            Length += legs[leg] = layout.Distance(points[leg], points[leg + 1]);
        }
    }

    /// <summary>The leg into which a place fits best, and the detour that it takes there.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public (int Leg, long Detour) CheapestInsertion(int place)
    {
        (int Leg, long Detour) best = (0, long.MaxValue);
        long toHere = layout.Distance(points[0], place);
        for (int leg = 0; leg < legs.Count; leg++)
        {
            long toNext = layout.Distance(place, points[leg + 1]);
            if (toHere + toNext - legs[leg] < best.Detour)
            {
                best = (leg, toHere + toNext - legs[leg]);
            }

            toHere = toNext;
        }

        return best;
    }

    /// <summary>Adds a place where it fits best, and returns its index among the stops.</summary>
    public int Insert(int place)
    {
        var (leg, detour) = CheapestInsertion(place);
        points.Insert(leg + 1, place);
        legs[leg] = layout.Distance(points[leg], place);
        legs.Insert(leg + 1, layout.Distance(place, points[leg + 2]));
        Length += detour;
        return leg;
    }

    /// <summary>Removes consecutive stops.</summary>
    public void Remove(int first, int count)
    {
        for (int leg = first; leg <= first + count; leg++)
        {
            Length -= legs[leg];
        }

        points.RemoveRange(first + 1, count);
        legs.RemoveRange(first + 1, count);
        Length += legs[first] = layout.Distance(points[first], points[first + 1]);
    }

    /// <summary>Reverses parts of the tour for as long as that shortens it (2-opt).</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Untangle()
    {
        for (bool improved = true; improved;)
        {
            improved = false;
            for (int a = 0; a < legs.Count; a++)
            {
                for (int b = a + 2; b < Math.Min(legs.Count, a + Reach); b++)
                {
                    long first = layout.Distance(points[a], points[b]), old = legs[a] + legs[b];
                    if (first < old && layout.Distance(points[a + 1], points[b + 1]) is var second && first + second < old)
                    {
                        points.Reverse(a + 1, b - a);
                        legs.Reverse(a + 1, b - a - 1);
                        (legs[a], legs[b]) = (first, second);
                        Length += first + second - old;
                        improved = true;
                    }
                }
            }
        }
    }
}
