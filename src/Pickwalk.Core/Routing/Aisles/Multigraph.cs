namespace Pickwalk.Routing.Aisles;

/// <summary>An undirected graph with parallel edges. It holds a tour's edges until they are put in sequence.</summary>
internal sealed class Multigraph(int nodes)
{
    private const int NoArc = -1;

    // Edge e is stored as the arcs 2e and 2e + 1, one for each direction. The arcs from a node form a linked list.
    private readonly int[] firstArc = [.. Enumerable.Repeat(NoArc, nodes)];
    private readonly List<(int To, int NextArc)> arcs = [];

    /// <summary>Adds some number of parallel edges between two nodes.</summary>
    public void AddEdges(int a, int b, int count)
    {
        for (int i = 0; i < count; i++)
        {
            AddArc(a, b);
            AddArc(b, a);
        }
    }

    /// <summary>
    /// The nodes of a closed walk that uses every edge once, by Hierholzer's algorithm. It can be called only once,
    /// because it removes the edges.
    /// </summary>
    public List<int> EulerTour(int start)
    {
        var isEdgeUsed = new bool[arcs.Count / 2];
        var path = new Stack<int>([start]);
        List<int> tour = [];
        while (path.TryPeek(out int node))
        {
            int arc = firstArc[node];
            if (arc == NoArc)
            {
                tour.Add(path.Pop());
                continue;
            }

            firstArc[node] = arcs[arc].NextArc;
            if (!isEdgeUsed[arc / 2])
            {
                isEdgeUsed[arc / 2] = true;
                path.Push(arcs[arc].To);
            }
        }

        return tour;
    }

    private void AddArc(int from, int to)
    {
        arcs.Add((to, firstArc[from]));
        firstArc[from] = arcs.Count - 1;
    }
}
