using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Pickwalk.Support;

namespace Pickwalk.Layouts.Paths;

/// <summary>
/// Finds the distances among many nodes of a large, sparse graph, far faster than Dijkstra's algorithm from each.
/// </summary>
/// <remarks>
/// The nodes are contracted (removed) one by one, those with the fewest neighbours first. When a node is contracted,
/// each two of its neighbours are linked by a shortcut as long as the path through it. A node's rank is its position in
/// that order. Every distance is then the length of a path that first rises in rank and then falls. So one upward and
/// one downward sweep over the nodes find all distances from a source. They need no priority queue, and can serve
/// several sources at once on SIMD vectors (Dibbelt, Strasser and Wagner 2016; Delling et al. 2013). The places are the
/// nodes whose distances are wanted. They have the lowest node numbers.
/// </remarks>
internal sealed class ContractionHierarchy
{
    // The memory to allow for each arc while the links are built: two dictionary entries and two links, in collections
    // that grow by doubling.
    private const int BytesPerArc = 200;

    // Free memory is checked whenever contraction may have added this many more links.
    private const long LinksPerMemoryCheck = 1 << 22;

    private static readonly int SourcesPerSweep = 4 * Vector<double>.Count;

    private ContractionHierarchy(List<int> contractionOrder, List<Link>[] links, int places)
    {
        // Only the nodes that can be reached upwards from a place lie on paths between places. The rest are dropped.
        var rankOfNode = new int[links.Length];
        var isNeeded = new bool[links.Length];
        isNeeded.AsSpan(0, places).Fill(true);
        List<int> needed = [];
        foreach (int node in contractionOrder.Where(node => isNeeded[node]))
        {
            rankOfNode[node] = needed.Count;
            needed.Add(node);
            links[node].ForEach(link => isNeeded[link.Node] = true);
        }

        UpwardLinks = new Link[needed.Count][];
        foreach (var (rank, node) in needed.Index())
        {
            UpwardLinks[rank] = [.. links[node].Select(link => link with { Node = rankOfNode[link.Node] })];

            // The list is released at once, so that the links never exist twice.
            links[node] = null!;
        }

        RankOfPlace = rankOfNode[..places];
    }

    /// <summary>For each rank: the links to nodes of higher rank, which are also identified by rank.</summary>
    public Link[][] UpwardLinks { get; }

    public int[] RankOfPlace { get; }

    /// <summary>Builds a hierarchy. Returns null if that takes too much work or memory, as in a dense graph.</summary>
    /// <param name="arcs">For each node: the arcs that leave it.</param>
    /// <param name="places">The number of places. They are the nodes from 0 up to this number minus 1.</param>
    /// <param name="maxWork">The maximum number of shortcuts that may be examined.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static ContractionHierarchy? TryBuild(Arc[][] arcs, int places, long maxWork)
    {
        if (!MemoryLimit.HasRoomFor(arcs.Sum(outgoing => (double)outgoing.Length) * BytesPerArc))
        {
            return null;
        }

        var links = LinksOf(arcs);
        var indexOfLinkTo = new int[arcs.Length];
        var isContracted = new bool[arcs.Length];
        var queue = new PriorityQueue<int, int>(links.Select((nodeLinks, node) => (node, nodeLinks.Count)));
        List<int> contractionOrder = [];
        long linksSinceCheck = 0;
        while (queue.TryDequeue(out int node, out int degree))
        {
            // A node is queued again whenever its degree changes, which makes its earlier entries out of date.
            if (isContracted[node] || degree != links[node].Count)
            {
                continue;
            }

            // No remaining node has fewer neighbours, so this predicts the work before it takes any memory.
            if ((long)(arcs.Length - contractionOrder.Count) * degree * degree > maxWork)
            {
                return null;
            }

            linksSinceCheck += (long)degree * degree;
            if (linksSinceCheck > LinksPerMemoryCheck)
            {
                if (!MemoryLimit.HasRoomFor(2.0 * linksSinceCheck * Unsafe.SizeOf<Link>()))
                {
                    return null;
                }

                linksSinceCheck = 0;
            }

            isContracted[node] = true;
            contractionOrder.Add(node);
            foreach (var link in links[node])
            {
                AddShortcuts(node, CollectionsMarshal.AsSpan(links[node]), link, links[link.Node], indexOfLinkTo);
                queue.Enqueue(link.Node, links[link.Node].Count);
            }
        }

        return new ContractionHierarchy(contractionOrder, links, places);
    }

    /// <summary>
    /// Writes the distance between every two places (infinity if there is no path), until told to stop.
    /// </summary>
    public void FillTable(float[][] table, int threads, Func<bool> shouldStop)
    {
        long workspaceLength = (long)UpwardLinks.Length * SourcesPerSweep;
        var workers = new Workers<double[]>(
            Workspaces.ThreadsThatFit(workspaceLength * sizeof(double), threads), () => new double[workspaceLength]);
        workers.Each((table.Length + SourcesPerSweep - 1) / SourcesPerSweep, (distances, sweep) =>
        {
            if (!shouldStop())
            {
                int firstSource = sweep * SourcesPerSweep;
                Sweep(firstSource, Math.Min(SourcesPerSweep, table.Length - firstSource), distances, table);
            }
        });
    }

    // Merges all arcs between two nodes into one link at each of them.
    private static List<Link>[] LinksOf(Arc[][] arcs)
    {
        Dictionary<(int From, int To), double> shortest = [];
        for (int from = 0; from < arcs.Length; from++)
        {
            foreach (var (to, length) in arcs[from].Where(arc => arc.To != from))
            {
                shortest[(from, to)] = Math.Min(length, shortest.GetValueOrDefault((from, to), length));
                shortest.TryAdd((to, from), double.PositiveInfinity);
            }
        }

        var links = Array.ConvertAll(arcs, _ => new List<Link>());
        foreach (var ((from, to), length) in shortest)
        {
            links[from].Add(new Link(to, length, shortest[(to, from)]));
        }

        return links;
    }

    // Replaces one neighbour's link to a contracted node by shortcuts to the node's other neighbours. The array of
    // indices is never cleared, so each index is verified before it is used.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void AddShortcuts(
        int node, ReadOnlySpan<Link> nodeLinks, Link toNeighbour, List<Link> neighbourLinks, int[] indexOfLinkTo)
    {
        var existing = CollectionsMarshal.AsSpan(neighbourLinks);
        for (int index = 0; index < existing.Length; index++)
        {
            indexOfLinkTo[existing[index].Node] = index;
        }

        foreach (var onward in nodeLinks)
        {
            double forward = toNeighbour.Backward + onward.Forward, backward = onward.Backward + toNeighbour.Forward;
            int index = indexOfLinkTo[onward.Node];
            if (index < existing.Length && existing[index].Node == onward.Node)
            {
                existing[index] = new Link(
                    onward.Node,
                    double.MinNative(existing[index].Forward, forward),
                    double.MinNative(existing[index].Backward, backward));
            }
            else if (onward.Node != toNeighbour.Node)
            {
                neighbourLinks.Add(new Link(onward.Node, forward, backward));
                existing = CollectionsMarshal.AsSpan(neighbourLinks);
            }
        }

        existing[indexOfLinkTo[node]] = existing[^1];
        neighbourLinks.RemoveAt(existing.Length - 1);
    }

    // For each source: the shorter of the known distance and the path through a neighbour.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static SourceDistances Relax(SourceDistances known, in SourceDistances neighbour, double linkLength)
    {
        var linkLengths = new Vector<double>(linkLength);
        return new(
            Vector.MinNative(known.A, neighbour.A + linkLengths),
            Vector.MinNative(known.B, neighbour.B + linkLengths),
            Vector.MinNative(known.C, neighbour.C + linkLengths),
            Vector.MinNative(known.D, neighbour.D + linkLengths));
    }

    // Fills the table's rows for some consecutive places.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Sweep(int firstSource, int sourceCount, double[] distances, float[][] table)
    {
        Link[][] upward = UpwardLinks;
        int[] rankOfPlace = RankOfPlace;
        Array.Fill(distances, double.PositiveInfinity);
        var isReached = new bool[upward.Length];
        for (int source = 0; source < sourceCount; source++)
        {
            distances[(rankOfPlace[firstSource + source] * SourcesPerSweep) + source] = 0;
            isReached[rankOfPlace[firstSource + source]] = true;
        }

        var byRank = MemoryMarshal.Cast<double, SourceDistances>(distances.AsSpan());
        for (int rank = 0; rank < upward.Length; rank++)
        {
            if (!isReached[rank])
            {
                continue;
            }

            foreach (var link in upward[rank])
            {
                isReached[link.Node] = true;
                byRank[link.Node] = Relax(byRank[link.Node], byRank[rank], link.Forward);
            }
        }

        for (int rank = upward.Length - 1; rank >= 0; rank--)
        {
            var shortest = byRank[rank];
            foreach (ref readonly var link in upward[rank].AsSpan())
            {
                shortest = Relax(shortest, byRank[link.Node], link.Backward);
            }

            byRank[rank] = shortest;
        }

        for (int place = 0; place < rankOfPlace.Length; place++)
        {
            for (int source = 0; source < sourceCount; source++)
            {
                table[firstSource + source][place] = (float)distances[(rankOfPlace[place] * SourcesPerSweep) + source];
            }
        }
    }

    /// <summary>A node's connection with a neighbour. A direction that cannot be walked has infinite length.</summary>
    /// <param name="Node">The neighbour.</param>
    /// <param name="Forward">The length from the node to the neighbour.</param>
    /// <param name="Backward">The length from the neighbour to the node.</param>
    public readonly record struct Link(int Node, double Forward, double Backward);

    /// <summary>One node's distance from each source of a sweep, in four vectors.</summary>
    private readonly record struct SourceDistances(
        Vector<double> A, Vector<double> B, Vector<double> C, Vector<double> D);
}
