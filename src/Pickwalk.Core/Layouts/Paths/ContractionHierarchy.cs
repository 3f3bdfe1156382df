using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Pickwalk.Support;

namespace Pickwalk.Layouts.Paths;

/// <summary>Distances among many nodes of a large, sparse network, far faster than by a search from each.</summary>
/// <remarks>
/// Nodes are taken out one by one, those of fewest neighbours first, and their neighbours are linked by the ways through them. Any
/// shortest path then climbs to nodes that were taken out later and descends again. So two sweeps in that order find all distances,
/// with no queue, and for several sources at once on vectors (Dibbelt, Strasser and Wagner 2016; Delling et al. 2013).
/// </remarks>
internal sealed class ContractionHierarchy
{
    private static readonly int SourcesAtOnce = 4 * Vector<double>.Count;

    // The nodes that some path among the places can need, lowest first, each with its links to higher ones.
    private readonly Link[][] upward;
    private readonly int[] levelOfPlace;

    private ContractionHierarchy(List<int> turns, List<Link>[] links, int places)
    {
        var level = new int[links.Length];
        var isNeeded = new bool[links.Length];
        isNeeded.AsSpan(0, places).Fill(true);
        List<int> needed = [];
        foreach (int node in turns.Where(node => isNeeded[node]))
        {
            level[node] = needed.Count;
            needed.Add(node);
            links[node].ForEach(link => isNeeded[link.Node] = true);
        }

        upward = [.. needed.Select(node => links[node].Select(link => link with { Node = level[link.Node] }).ToArray())];
        levelOfPlace = level[..places];
    }

    /// <summary>For the first nodes of a network. Null if that takes more than some work, as where nodes link far and wide.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static ContractionHierarchy? Of(Arc[][] arcs, int places, long mostWork)
    {
        var links = LinksOf(arcs);
        var slotOf = new int[arcs.Length];
        var isOut = new bool[arcs.Length];
        var waiting = new PriorityQueue<int, int>(links.Select((own, node) => (node, own.Count)));
        List<int> turns = [];
        while (waiting.TryDequeue(out int node, out int neighbours))
        {
            if (isOut[node] || neighbours != links[node].Count)
            {
                continue;
            }

            // No node that is left has fewer neighbours, so this foresees the work before it has taken any memory.
            if ((long)(arcs.Length - turns.Count) * neighbours * neighbours > mostWork)
            {
                return null;
            }

            isOut[node] = true;
            turns.Add(node);
            foreach (var link in links[node])
            {
                Bypass(node, CollectionsMarshal.AsSpan(links[node]), link, links[link.Node], slotOf);
                waiting.Enqueue(link.Node, links[link.Node].Count);
            }
        }

        return new ContractionHierarchy(turns, links, places);
    }

    /// <summary>Writes each place's distance to each; infinity where there is no way.</summary>
    public void Fill(float[][] table, int threads)
    {
        var workers = new Workers<double[]>(threads, () => new double[upward.Length * SourcesAtOnce]);
        workers.Each(
            (table.Length + SourcesAtOnce - 1) / SourcesAtOnce,
            (distances, job) =>
                Sweep(job * SourcesAtOnce, Math.Min(SourcesAtOnce, table.Length - (job * SourcesAtOnce)), distances, table));
    }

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

    // Replaces a neighbour's link to a node by links to the node's other neighbours.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Bypass(int node, ReadOnlySpan<Link> ofNode, Link toNeighbour, List<Link> ofNeighbour, int[] slotOf)
    {
        var known = CollectionsMarshal.AsSpan(ofNeighbour);
        for (int slot = 0; slot < known.Length; slot++)
        {
            slotOf[known[slot].Node] = slot;
        }

        foreach (var onward in ofNode)
        {
            double there = toNeighbour.Back + onward.There, back = onward.Back + toNeighbour.There;
            int slot = slotOf[onward.Node];
            if (slot < known.Length && known[slot].Node == onward.Node)
            {
                known[slot] = new Link(onward.Node, double.MinNative(known[slot].There, there), double.MinNative(known[slot].Back, back));
            }
            else if (onward.Node != toNeighbour.Node)
            {
                ofNeighbour.Add(new Link(onward.Node, there, back));
                known = CollectionsMarshal.AsSpan(ofNeighbour);
            }
        }

        known[slotOf[node]] = known[^1];
        ofNeighbour.RemoveAt(known.Length - 1);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Distances Least(Distances known, in Distances near, double length)
    {
        var step = new Vector<double>(length);
        return new(
            Vector.MinNative(known.A, near.A + step),
            Vector.MinNative(known.B, near.B + step),
            Vector.MinNative(known.C, near.C + step),
            Vector.MinNative(known.D, near.D + step));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Sweep(int firstSource, int sources, double[] distances, float[][] table)
    {
        Array.Fill(distances, double.PositiveInfinity);
        var isReached = new bool[upward.Length];
        for (int source = 0; source < sources; source++)
        {
            distances[(levelOfPlace[firstSource + source] * SourcesAtOnce) + source] = 0;
            isReached[levelOfPlace[firstSource + source]] = true;
        }

        var byLevel = MemoryMarshal.Cast<double, Distances>(distances.AsSpan());
        for (int level = 0; level < upward.Length; level++)
        {
            foreach (var link in isReached[level] ? upward[level] : [])
            {
                isReached[link.Node] = true;
                byLevel[link.Node] = Least(byLevel[link.Node], byLevel[level], link.There);
            }
        }

        for (int level = upward.Length - 1; level >= 0; level--)
        {
            var least = byLevel[level];
            foreach (ref readonly var link in upward[level].AsSpan())
            {
                least = Least(least, byLevel[link.Node], link.Back);
            }

            byLevel[level] = least;
        }

        for (int place = 0; place < levelOfPlace.Length; place++)
        {
            for (int source = 0; source < sources; source++)
            {
                table[firstSource + source][place] = (float)distances[(levelOfPlace[place] * SourcesAtOnce) + source];
            }
        }
    }

    private readonly record struct Link(int Node, double There, double Back);

    // A node's distance from each source.
    private readonly record struct Distances(Vector<double> A, Vector<double> B, Vector<double> C, Vector<double> D);
}
