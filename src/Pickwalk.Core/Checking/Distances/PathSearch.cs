using System.Runtime.CompilerServices;

namespace Pickwalk.Checking.Distances;

/// <summary>A* and Dijkstra's algorithm for shortest paths, with their working memory. Not thread-safe.</summary>
internal sealed class PathSearch(int nodeCount)
{
    /// <summary>The work counted for taking a node from the queue, in steps. Following a link is one step.</summary>
    public const int StepsPerNode = 8;

    private readonly PriorityQueue<int, double> queue = new();
    private readonly NodeState[] nodes = new NodeState[nodeCount];

    // Counts the searches. A node's state is valid only if it has this number, so nothing needs to be cleared.
    private int searchNumber;

    /// <summary>The work of all searches so far.</summary>
    public long Steps { get; private set; }

    /// <summary>
    /// The distance that the last <see cref="SearchAllNodes"/> found to a node; infinity if there is no path.
    /// </summary>
    public double DistanceTo(int node) =>
        nodes[node].SearchNumber == searchNumber ? nodes[node].Distance : double.PositiveInfinity;

    /// <summary>The shortest distance between two nodes; infinity if there is no path.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Between(int from, int to, NetworkDistances network)
    {
        Begin(from);
        double shortest = double.PositiveInfinity;
        while (queue.TryDequeue(out int node, out double minTotal) && minTotal < shortest)
        {
            var state = nodes[node];
            if (minTotal > state.Distance + state.MinRemaining)
            {
                // The node was queued again with a shorter distance.
                continue;
            }

            Steps += StepsPerNode;
            if (network.KnownDistance(node, to) is { } remainingDistance)
            {
                shortest = Math.Min(shortest, state.Distance + remainingDistance);
                continue;
            }

            var links = network.LinksFrom(node);
            Steps += links.Length;
            foreach (var link in links)
            {
                ref var next = ref nodes[link.To];
                if (next.SearchNumber != searchNumber)
                {
                    next = new NodeState(searchNumber, double.PositiveInfinity, network.LowerBound(link.To, to));
                }

                Relax(link.To, state.Distance + link.Length);
            }
        }

        return shortest;
    }

    /// <summary>Finds the distance from one node to every other.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void SearchAllNodes(int from, Func<int, Link[]> linksFrom)
    {
        Begin(from);
        while (queue.TryDequeue(out int node, out double distance))
        {
            if (distance > nodes[node].Distance)
            {
                continue;
            }

            var links = linksFrom(node);
            Steps += StepsPerNode + links.Length;
            foreach (var link in links)
            {
                if (nodes[link.To].SearchNumber != searchNumber)
                {
                    nodes[link.To] = new NodeState(searchNumber, double.PositiveInfinity, MinRemaining: 0);
                }

                Relax(link.To, distance + link.Length);
            }
        }
    }

    private void Begin(int from)
    {
        searchNumber++;
        queue.Clear();
        queue.Enqueue(from, 0);
        nodes[from] = new NodeState(searchNumber, Distance: 0, MinRemaining: 0);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Relax(int node, double distance)
    {
        ref var state = ref nodes[node];
        if (distance < state.Distance)
        {
            state.Distance = distance;
            queue.Enqueue(node, distance + state.MinRemaining);
        }
    }

    /// <summary>The shortest distance to a node so far, and a lower bound on the remaining distance.</summary>
    private record struct NodeState(int SearchNumber, double Distance, double MinRemaining);
}
