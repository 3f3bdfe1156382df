namespace Pickwalk.Routing.Aisles;

/// <summary>The edges of a tour, before they are put in order.</summary>
internal sealed class Multigraph(int nodes)
{
    // Edge e has the two halves 2e and 2e + 1; each node's halves form a linked list.
    private readonly int[] firstHalf = [.. Enumerable.Repeat(-1, nodes)];
    private readonly List<(int To, int Next)> halves = [];

    public void Add(int a, int b, int times)
    {
        for (int i = 0; i < times; i++)
        {
            halves.Add((b, firstHalf[a]));
            firstHalf[a] = halves.Count - 1;
            halves.Add((a, firstHalf[b]));
            firstHalf[b] = halves.Count - 1;
        }
    }

    /// <summary>A closed walk that uses every edge once, by Hierholzer's method. It consumes the graph.</summary>
    public List<int> EulerTour(int start)
    {
        var used = new bool[halves.Count / 2];
        var open = new Stack<int>([start]);
        List<int> tour = [];
        while (open.TryPeek(out int node))
        {
            int half = firstHalf[node];
            if (half < 0)
            {
                tour.Add(open.Pop());
                continue;
            }

            firstHalf[node] = halves[half].Next;
            if (!used[half / 2])
            {
                used[half / 2] = true;
                open.Push(halves[half].To);
            }
        }

        return tour;
    }
}
