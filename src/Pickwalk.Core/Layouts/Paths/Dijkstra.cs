using System.Runtime.CompilerServices;

namespace Pickwalk.Layouts.Paths;

/// <summary>Dijkstra's algorithm for shortest paths from one node. An instance is one thread's workspace.</summary>
/// <param name="arcs">For each node: the arcs that leave it.</param>
/// <param name="firstInnerNode">Nodes with a lower number can only be the first or last node of a path.</param>
internal sealed class Dijkstra(Arc[][] arcs, int firstInnerNode = 0)
{
    private const int NoTarget = -1;

    // The minimum memory of a workspace for each node: its distance, its predecessor and its entry in a list.
    private const int MinBytesPerNode = 16;

    private readonly double[] distances = [.. Enumerable.Repeat(double.PositiveInfinity, arcs.Length)];
    private readonly int[] predecessors = new int[arcs.Length];

    // The nodes that the last search reached. Only their distances have to be reset.
    private readonly List<int> reached = [];
    private readonly PriorityQueue<int, double> queue = new();

    /// <summary>The number of threads, up to the given one, whose workspaces fit in memory together.</summary>
    /// <exception cref="Model.InvalidProblemException">Not even one workspace fits in memory.</exception>
    public static int ThreadsThatFit(Arc[][] arcs, int threads) =>
        Workspaces.ThreadsThatFit((double)arcs.Length * MinBytesPerNode, threads);

    /// <summary>The distance to each node, or infinity if there is no path. The next search overwrites it.</summary>
    public ReadOnlySpan<double> DistancesFrom(int source)
    {
        Search(source, NoTarget);
        return distances;
    }

    /// <summary>The nodes strictly between two others on a shortest path; null if there is no path.</summary>
    public List<int>? NodesBetween(int source, int target)
    {
        Search(source, target);
        if (double.IsInfinity(distances[target]))
        {
            return null;
        }

        List<int> path = [];
        for (int node = predecessors[target]; node != source; node = predecessors[node])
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
        queue.Clear();
        distances[source] = 0;
        predecessors[source] = source;
        reached.Add(source);
        queue.Enqueue(source, 0);
        while (queue.TryDequeue(out int node, out double distance)
            && (target == NoTarget || distance < distances[target]))
        {
            // A node is queued again when its distance falls, which makes its earlier entries out of date.
            if (distance > distances[node])
            {
                continue;
            }

            foreach (var (to, length) in arcs[node])
            {
                if (distance + length >= distances[to])
                {
                    continue;
                }

                if (double.IsInfinity(distances[to]))
                {
                    reached.Add(to);
                }

                distances[to] = distance + length;
                predecessors[to] = node;
                if (to >= firstInnerNode)
                {
                    queue.Enqueue(to, distances[to]);
                }
            }
        }
    }
}
