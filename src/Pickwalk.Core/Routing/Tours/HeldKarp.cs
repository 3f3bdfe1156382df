using System.Runtime.CompilerServices;
using Pickwalk.Layouts;

namespace Pickwalk.Routing.Tours;

/// <summary>
/// Finds the shortest tour through a few places (numbered points of the layout) by the dynamic program of Held and Karp
/// (1962).
/// </summary>
internal static class HeldKarp
{
    /// <summary>Up to this many places, it is fast enough. Each further place doubles the work.</summary>
    public const int MaxPlaces = 11;

    /// <summary>Puts the given distinct places in the sequence of a shortest tour from the start to the end.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static int[] Through(Layout layout, int[] places)
    {
        int count = places.Length;
        long[][] distances = Array.ConvertAll(
            places, from => Array.ConvertAll(places, to => layout.Distance(from, to)));

        // For each set of places still to visit (a bit for each) and each current place: the shortest remaining
        // distance.
        var remaining = new long[count << count];
        for (int here = 0; here < count; here++)
        {
            remaining[here] = layout.Distance(places[here], layout.End);
        }

        for (int set = 1; set < 1 << count; set++)
        {
            for (int here = 0; here < count; here++)
            {
                if (Contains(set, here))
                {
                    continue;
                }

                long shortest = long.MaxValue;
                for (int untried = set; untried != 0; untried &= untried - 1)
                {
                    int next = int.TrailingZeroCount(untried);
                    long remainingDistance = remaining[(Without(set, next) * count) + next];
                    shortest = Math.Min(shortest, distances[here][next] + remainingDistance);
                }

                remaining[(set * count) + here] = shortest;
            }
        }

        return FollowBestChoices(layout, places, remaining);
    }

    private static int[] FollowBestChoices(Layout layout, int[] places, long[] remaining)
    {
        int count = places.Length, unvisited = (1 << count) - 1, here = layout.Start;
        long LengthVia(int next) =>
            layout.Distance(here, places[next]) + remaining[(Without(unvisited, next) * count) + next];

        var tour = new int[count];
        for (int stop = 0; stop < count; stop++)
        {
            int best = Enumerable.Range(0, count).Where(next => Contains(unvisited, next)).MinBy(LengthVia);
            unvisited = Without(unvisited, best);
            here = places[best];
            tour[stop] = here;
        }

        return tour;
    }

    private static bool Contains(int set, int index) => ((set >> index) & 1) != 0;

    private static int Without(int set, int index) => set ^ (1 << index);
}
