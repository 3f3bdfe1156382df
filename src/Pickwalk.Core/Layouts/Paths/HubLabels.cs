using System.Numerics;
using System.Runtime.CompilerServices;

namespace Pickwalk.Layouts.Paths;

/// <summary>Answers single distance queries from a <see cref="ContractionHierarchy"/>, without a table.</summary>
/// <remarks>
/// A node's parent is its upward neighbour of lowest rank. That makes a tree (the elimination tree), in which every
/// upward link leads to an ancestor. A shortest path rises to a common ancestor of its two ends and then falls. So each
/// place (a node that can be queried) has a label with its distances to and from each of its ancestors. A query takes
/// the minimum sum over the common ancestors of two labels. Labels are computed when first needed.
/// </remarks>
internal sealed class HubLabels
{
    private const int NoParent = -1;

    // Rough times in nanoseconds, which only decide whether queries are faster than the table.
    private const double TimePerTableEntry = 8, TimePerSweptLink = 0.5, TimePerLabelLink = 3;
    private const double TimePerQuery = 50, TimePerQueriedAncestor = 0.7;

    // The memory of a label for each ancestor: its rank and two distances.
    private const int BytesPerAncestor = 20;

    private readonly ContractionHierarchy hierarchy;

    // For each rank: its parent in the tree, and its number of ancestors.
    private readonly int[] parents;
    private readonly int[] depths;
    private readonly Label?[] labelOfPlace;

    private HubLabels(ContractionHierarchy hierarchy, int[] parents, int[] depths)
    {
        this.hierarchy = hierarchy;
        this.parents = parents;
        this.depths = depths;
        labelOfPlace = new Label?[hierarchy.RankOfPlace.Length];
    }

    /// <summary>Returns null if the labels would take over half the time or memory of a full distance table.</summary>
    public static DistanceQueries? TryCreateQueries(ContractionHierarchy hierarchy, bool isSymmetric)
    {
        var upward = hierarchy.UpwardLinks;
        var parents = new int[upward.Length];
        var depths = new int[upward.Length];
        var linksUpToRoot = new double[upward.Length];
        for (int rank = upward.Length - 1; rank >= 0; rank--)
        {
            int parent = upward[rank] is [] ? NoParent : upward[rank].Min(link => link.Node);
            parents[rank] = parent;
            depths[rank] = parent == NoParent ? 0 : depths[parent] + 1;
            linksUpToRoot[rank] = parent == NoParent ? 0 : linksUpToRoot[parent] + upward[rank].Length;
        }

        double placeCount = hierarchy.RankOfPlace.Length;
        double meanDepth = hierarchy.RankOfPlace.Average(rank => depths[rank]);
        double linkCount = upward.Sum(nodeLinks => (double)nodeLinks.Length);
        double tableTime = placeCount * ((placeCount * TimePerTableEntry) + (linkCount * TimePerSweptLink));
        double labelTime = hierarchy.RankOfPlace.Sum(rank => linksUpToRoot[rank]) * TimePerLabelLink;
        if (labelTime > tableTime / 2 || meanDepth * BytesPerAncestor > placeCount * sizeof(float) / 2)
        {
            return null;
        }

        double queryTime = TimePerQuery + (meanDepth * TimePerQueriedAncestor);
        var labels = new HubLabels(hierarchy, parents, depths);
        return new DistanceQueries(labels.Distance, isSymmetric, (long)(tableTime / queryTime));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double Distance(int from, int to)
    {
        Label source = LabelOf(from), target = LabelOf(to);
        int commonCount = source.Ancestors.AsSpan().CommonPrefixLength(target.Ancestors);
        var shortestByLane = new Vector<double>(double.PositiveInfinity);
        int depth = 0;
        for (; depth + Vector<double>.Count <= commonCount; depth += Vector<double>.Count)
        {
            var sums = new Vector<double>(source.ToAncestor, depth) + new Vector<double>(target.FromAncestor, depth);
            shortestByLane = Vector.MinNative(shortestByLane, sums);
        }

        double shortest = double.PositiveInfinity;
        for (int lane = 0; lane < Vector<double>.Count; lane++)
        {
            shortest = double.MinNative(shortest, shortestByLane[lane]);
        }

        for (; depth < commonCount; depth++)
        {
            shortest = double.MinNative(shortest, source.ToAncestor[depth] + target.FromAncestor[depth]);
        }

        return shortest;
    }

    // Two threads may compute the same label at once. Their results are equal, so either may be kept.
    private Label LabelOf(int place) => labelOfPlace[place] ??= ComputeLabel(hierarchy.RankOfPlace[place]);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Label ComputeLabel(int placeRank)
    {
        int count = depths[placeRank] + 1;
        var ancestors = new int[count];
        double[] toAncestor = new double[count], fromAncestor = new double[count];
        toAncestor.AsSpan(0, count - 1).Fill(double.PositiveInfinity);
        fromAncestor.AsSpan(0, count - 1).Fill(double.PositiveInfinity);
        for (int rank = placeRank; rank != NoParent; rank = parents[rank])
        {
            int depth = depths[rank];
            ancestors[depth] = rank;
            foreach (var link in hierarchy.UpwardLinks[rank])
            {
                int higher = depths[link.Node];
                toAncestor[higher] = double.MinNative(toAncestor[higher], toAncestor[depth] + link.Forward);
                fromAncestor[higher] = double.MinNative(fromAncestor[higher], fromAncestor[depth] + link.Backward);
            }
        }

        return new Label(ancestors, toAncestor, fromAncestor);
    }

    /// <summary>The ranks from the root down to a place itself, with the place's distance to and from each.</summary>
    private sealed record Label(int[] Ancestors, double[] ToAncestor, double[] FromAncestor);
}
