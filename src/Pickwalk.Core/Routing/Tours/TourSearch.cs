using System.Runtime.CompilerServices;
using Pickwalk.Layouts;
using Pickwalk.Support;

namespace Pickwalk.Routing.Tours;

/// <summary>
/// Shortens a tour by iterated local search (Martin, Otto and Felten 1991): 3-opt moves among near neighbours, between
/// kicks. A kick is a random double-bridge move. An instance is one thread's workspace.
/// </summary>
/// <remarks>
/// A place is a numbered point of the layout. A point is a place of the tour, identified by its index in the input. Its
/// position is its index in the current sequence. Leg i leads from position i to i + 1. Distances may be asymmetric.
/// </remarks>
internal sealed class TourSearch(Layout layout)
{
    // A tour with more points is searched in overlapping windows, because the matrix grows quadratically.
    private const int WindowSize = 700;

    // The four legs that a kick cuts lie within this many consecutive legs.
    private const int KickSpan = 100;

    // Each cut is the longest of this many random legs.
    private const int LegsSampledPerCut = 4;

    private readonly LocalMatrix matrix = new(layout);
    private readonly bool isSymmetric = layout.IsSymmetric;
    private readonly int[] pointAt = new int[WindowSize];
    private readonly int[] positionOf = new int[WindowSize];
    private readonly int[] bestSequence = new int[WindowSize];

    // For each position: how much longer all the legs before it are when they are walked backwards.
    private readonly long[] reversalCosts = new long[WindowSize];

    // The points from which an improving move may start, because a leg next to them has changed.
    private readonly Queue<int> activePoints = new();
    private readonly bool[] isActive = new bool[WindowSize];
    private int count;

    /// <summary>Returns the same stops in a sequence whose tour is shorter or equally long.</summary>
    public int[] Shorten(ReadOnlySpan<int> stops, int kicks, Rng random)
    {
        int[] tour = [layout.Start, .. stops, layout.End];
        int windowCount = tour.Length <= WindowSize ? 1 : 2 * tour.Length / WindowSize;
        for (int window = 0; window < windowCount; window++)
        {
            int first = windowCount == 1 ? 0 : (int)((long)window * (tour.Length - WindowSize) / (windowCount - 1));
            Search(tour.AsSpan(first, Math.Min(WindowSize, tour.Length)), kicks / windowCount, random);
        }

        return tour[1..^1];
    }

    // Reorders the places of a window. Its first and last places stay where they are.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Search(Span<int> window, int kicks, Rng random)
    {
        matrix.Fill(window);
        count = window.Length;
        for (int point = 0; point < count; point++)
        {
            pointAt[point] = point;
            Activate(point);
        }

        UpdatePositions(0, count - 1);
        Descend();
        pointAt.AsSpan(0, count).CopyTo(bestSequence);

        // A kick needs four legs, and so five points.
        for (int kick = 0; kick < kicks && count > 4; kick++)
        {
            long added = Kick(random);
            if (Descend() >= added)
            {
                pointAt.AsSpan(0, count).CopyTo(bestSequence);
            }
            else
            {
                bestSequence.AsSpan(0, count).CopyTo(pointAt);
                UpdatePositions(0, count - 1);
            }
        }

        int[] places = [.. window];
        for (int position = 0; position < count; position++)
        {
            window[position] = places[pointAt[position]];
        }
    }

    // Cuts four legs, preferably long ones, and walks the three segments between them from last to first. Returns the
    // length that this adds.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private long Kick(Rng random)
    {
        Span<int> cuts = stackalloc int[4];
        int span = Math.Min(count - 1, KickSpan), first = random.Next(count - span);
        for (int chosen = 0; chosen < cuts.Length;)
        {
            int longest = first + random.Next(span);
            for (int sample = 1; sample < LegsSampledPerCut; sample++)
            {
                int other = first + random.Next(span);
                longest = Leg(other) > Leg(longest) ? other : longest;
            }

            cuts[chosen] = longest;
            chosen += cuts[..chosen].Contains(longest) ? 0 : 1;
        }

        cuts.Sort();
        int a = cuts[0], b = cuts[1], c = cuts[2], d = cuts[3];
        long removed = Leg(a) + Leg(b) + Leg(c) + Leg(d);
        long added = Distance(a, c + 1) + Distance(d, b + 1) + Distance(c, a + 1) + Distance(b, d + 1);
        ActivateEnds(cuts);

        // Reversing each segment and then all three together changes their sequence but not their directions.
        ReverseBetween(a, b);
        ReverseBetween(b, c);
        ReverseBetween(c, d);
        ReverseBetween(a, d);
        UpdatePositions(a, d);
        return added - removed;
    }

    // Makes improving moves until there is none. Returns the length that they save.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private long Descend()
    {
        long saved = 0;
        while (activePoints.TryDequeue(out int point))
        {
            isActive[point] = false;
            long gain = ImproveFrom(point, direction: +1);
            saved += gain > 0 ? gain : ImproveFrom(point, direction: -1);
        }

        return saved;
    }

    // Searches a chain of up to three exchanges, in the notation of Lin and Kernighan (1973): the legs t1-t2, t3-t4 and
    // t5-t6 are replaced by t2-t3, t4-t5 and t6-t1. The gains use the shorter direction of each new leg, so they are
    // only upper bounds, and a promising move is evaluated exactly before it is made. Returns the length saved.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private long ImproveFrom(int t1, int direction)
    {
        int position2 = positionOf[t1] + direction;
        if ((uint)position2 >= count)
        {
            return 0;
        }

        int t2 = pointAt[position2], leg1 = Math.Min(position2, positionOf[t1]);
        foreach (int t3 in matrix.NeighboursOf(t2))
        {
            long gain1 = Leg(leg1) - matrix.ShorterDistance(t2, t3);
            if (gain1 <= 0)
            {
                break;
            }

            // With t4 before t3, joining t4 to t1 gives a 2-opt move. With t4 after t3, it leaves a separate subtour.
            for (int side = -1; side <= 1; side += 2)
            {
                int position4 = positionOf[t3] + (side * direction), leg2 = Math.Min(position4, positionOf[t3]);
                if ((uint)position4 >= count || t3 == t1 || position4 == position2)
                {
                    continue;
                }

                int t4 = pointAt[position4];
                long gain2 = gain1 + Leg(leg2), saved = 0;
                if (side < 0 && gain2 > matrix.ShorterDistance(t4, t1))
                {
                    saved = TryTwoOpt(Math.Min(leg1, leg2), Math.Max(leg1, leg2));
                }

                if (saved <= 0)
                {
                    saved = TryThirdExchange(t1, direction, t4, leg1, leg2, gain2, hasSubtour: side > 0);
                }

                if (saved > 0)
                {
                    return saved;
                }
            }
        }

        return 0;
    }

    // Looks for t5 and t6 that complete the chain to an improving 3-opt move. Returns the length saved.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private long TryThirdExchange(int t1, int direction, int t4, int leg1, int leg2, long gain2, bool hasSubtour)
    {
        int low = Math.Min(leg1, leg2), high = Math.Max(leg1, leg2);
        bool isT2BetweenCuts = (leg1 < leg2) == (direction > 0);
        foreach (int t5 in matrix.NeighboursOf(t4))
        {
            long gain3 = gain2 - matrix.ShorterDistance(t4, t5);
            if (gain3 <= 0)
            {
                break;
            }

            // The two cuts split the tour into t2's segment and the rest. A subtour must be cut open, so t5 has to be
            // in t2's segment, and t6 can then be on either side of it. Without a subtour, only one side gives a tour.
            int position5 = positionOf[t5];
            bool isInT2Segment = (position5 > low && position5 <= high) == isT2BetweenCuts;
            int firstSide = isInT2Segment ? 1 : -1, lastSide = hasSubtour == isInT2Segment ? -1 : 1;
            for (int side = firstSide; side >= lastSide; side -= 2)
            {
                int position6 = position5 + (side * direction), leg3 = Math.Min(position5, position6);
                if ((uint)position6 >= count || leg3 == low || leg3 == high
                    || gain3 + Leg(leg3) <= matrix.ShorterDistance(pointAt[position6], t1))
                {
                    continue;
                }

                long saved = TryThreeOpt(Math.Min(low, leg3), Math.Clamp(leg3, low, high), Math.Max(high, leg3));
                if (saved > 0)
                {
                    return saved;
                }
            }
        }

        return 0;
    }

    // Reverses the segment between legs a and b if that shortens the tour. Returns the saving, negative for a loss.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private long TryTwoOpt(int a, int b)
    {
        long reversalCost = reversalCosts[b] - reversalCosts[a + 1];
        long saved = Leg(a) + Leg(b) - Distance(a, b) - Distance(a + 1, b + 1) - reversalCost;
        if (saved > 0)
        {
            ActivateEnds(a, b);
            ReverseBetween(a, b);
            UpdatePositions(a, b);
        }

        return saved;
    }

    // Cutting legs a, b and c leaves two segments. Four ways to join them again keep none of those legs: three swap the
    // segments, and one reverses both in place. The best is made if it shortens the tour. Returns what it saves.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private long TryThreeOpt(int a, int b, int c)
    {
        long reverseFirst = reversalCosts[b] - reversalCosts[a + 1];
        long reverseSecond = reversalCosts[c] - reversalCosts[b + 1];
        long swapped = Distance(a, b + 1) + Distance(c, a + 1) + Distance(b, c + 1);
        long firstReversed = Distance(a, b + 1) + Distance(c, b) + Distance(a + 1, c + 1) + reverseFirst;
        long secondReversed = Distance(a, c) + Distance(b + 1, a + 1) + Distance(b, c + 1) + reverseSecond;
        long inPlace = Distance(a, b) + Distance(a + 1, c) + Distance(b + 1, c + 1) + reverseFirst + reverseSecond;
        long best = Math.Min(Math.Min(swapped, inPlace), Math.Min(firstReversed, secondReversed));
        long saved = Leg(a) + Leg(b) + Leg(c) - best;
        if (saved <= 0)
        {
            return saved;
        }

        // A swap reverses both segments together. A segment that must keep its direction is reversed once before.
        ActivateEnds(a, b, c);
        bool treatsBothAlike = best == swapped || best == inPlace;
        if (treatsBothAlike || best == secondReversed)
        {
            ReverseBetween(a, b);
        }

        if (treatsBothAlike || best != secondReversed)
        {
            ReverseBetween(b, c);
        }

        if (best != inPlace)
        {
            ReverseBetween(a, c);
        }

        UpdatePositions(a, c);
        return saved;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private long Distance(int fromPosition, int toPosition) =>
        matrix.Distance(pointAt[fromPosition], pointAt[toPosition]);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private long Leg(int leg) => Distance(leg, leg + 1);

    private void ReverseBetween(int firstLeg, int lastLeg) =>
        pointAt.AsSpan(firstLeg + 1, lastLeg - firstLeg).Reverse();

    // Updates the derived arrays after the points at some positions have changed.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void UpdatePositions(int first, int last)
    {
        for (int position = first; position <= last; position++)
        {
            positionOf[pointAt[position]] = position;
        }

        if (!isSymmetric)
        {
            for (int leg = first; leg < count - 1; leg++)
            {
                reversalCosts[leg + 1] = reversalCosts[leg] + Distance(leg + 1, leg) - Leg(leg);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ActivateEnds(params ReadOnlySpan<int> legs)
    {
        foreach (int leg in legs)
        {
            Activate(pointAt[leg]);
            Activate(pointAt[leg + 1]);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Activate(int point)
    {
        if (!isActive[point])
        {
            isActive[point] = true;
            activePoints.Enqueue(point);
        }
    }
}
