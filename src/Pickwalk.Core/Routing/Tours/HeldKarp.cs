using System.Runtime.CompilerServices;
using Pickwalk.Layouts;

namespace Pickwalk.Routing.Tours;

/// <summary>The shortest walk through a few places, by the program of Held and Karp (1962) over all their subsets.</summary>
internal static class HeldKarp
{
    public const int MostPlaces = 11;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static int[] Through(Layout layout, int[] places)
    {
        int count = places.Length;
        long[][] between = Array.ConvertAll(places, from => Array.ConvertAll(places, to => layout.Distance(from, to)));

        // By the set of places still to visit, and the place where the picker stands: the rest of the walk.
        var rest = new long[count << count];
        for (int set = 0; set < 1 << count; set++)
        {
            for (int here = 0; here < count; here++)
            {
                long least = set == 0 ? layout.Distance(places[here], layout.End) : long.MaxValue;
                for (int left = (set >> here & 1) == 0 ? set : 0; left != 0; left &= left - 1)
                {
                    int next = int.TrailingZeroCount(left);
                    least = Math.Min(least, between[here][next] + rest[((set ^ (1 << next)) * count) + next]);
                }

                rest[(set * count) + here] = least;
            }
        }

        var tour = new int[count];
        for (int stop = 0, set = (1 << count) - 1, here = layout.Start; stop < count; here = tour[stop++])
        {
            int next = Enumerable.Range(0, count)
                .Where(index => (set >> index & 1) != 0)
                .MinBy(index => layout.Distance(here, places[index]) + rest[((set ^ (1 << index)) * count) + index]);
            (tour[stop], set) = (places[next], set ^ (1 << next));
        }

        return tour;
    }
}
