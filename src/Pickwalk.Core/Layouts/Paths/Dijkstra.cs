using System.Runtime.CompilerServices;

namespace Pickwalk.Layouts.Paths;

/// <summary>Shortest paths from one node at a time. An instance is one thread's workspace.</summary>
/// <param name="arcs">The arcs that leave each node.</param>
/// <param name="firstJunction">Nodes before this one are only ever the two ends of a path.</param>
internal sealed class Dijkstra(Arc[][] arcs, int firstJunction)
{
    private const int Everywhere = -1;

    private readonly double[] distances = [.. Enumerable.Repeat(double.PositiveInfinity, arcs.Length)];
    private readonly int[] previous = new int[arcs.Length];
    private readonly List<int> reached = [];
    private readonly PriorityQueue<int, double> frontier = new();

    /// <summary>The distance to each node, until the next call; infinity where there is no way.</summary>
    public ReadOnlySpan<double> From(int source)
    {
        Search(source, Everywhere);
        return distances;
    }

    /// <summary>The nodes strictly between two others on a shortest path; null if there is no way.</summary>
    public List<int>? Between(int source, int target)
    {
        Search(source, target);
        if (double.IsInfinity(distances[target]))
        {
            return null;
        }

        List<int> path = [];
        for (int node = previous[target]; node != source; node = previous[node])
        {
            path.Add(node);
        }

        path.Reverse();
        return path;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Search(int source, int target)
    {
        foreach (int node in reached)
        {
            distances[node] = double.PositiveInfinity;
        }

        reached.Clear();
        frontier.Clear();
        reached.Add(previous[source] = source);
        frontier.Enqueue(source, distances[source] = 0);
        while (frontier.TryDequeue(out int node, out double distance) && (target == Everywhere || distance < distances[target]))
        {
            foreach (var (to, length) in distance > distances[node] ? [] : arcs[node])
            {
                if (distance + length < distances[to])
                {
                    if (double.IsInfinity(distances[to]))
                    {
                        reached.Add(to);
                    }

                    (distances[to], previous[to]) = (distance + length, node);
                    if (to >= firstJunction)
                    {
                        frontier.Enqueue(to, distances[to]);
                    }
                }
            }
        }
    }
}
