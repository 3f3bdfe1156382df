using System.Runtime.CompilerServices;
using Pickwalk.Model;

namespace Pickwalk.Checking.Distances;

/// <summary>Distances along the walkways of a graph. A place is the number of a node.</summary>
/// <remarks>
/// A graph has no coordinates to guide a search, so it uses landmarks: a few nodes whose distances to and from all
/// others are known. By the triangle inequality, they give a lower bound on the distance between any two nodes.
/// </remarks>
internal sealed class GraphDistances : NetworkDistances
{
    private const int MaxLandmarks = 8;

    // A landmark costs two searches of the whole graph, so there is only one per this number of legs to measure.
    private const int LegsPerLandmark = 50;

    // The maximum relative rounding error in a landmark's distance. It matters for very large lengths.
    private const double RoundingError = 1e-12;

    private readonly GraphWarehouse graph;
    private readonly Dictionary<string, int> nodeOfName = [];
    private readonly Link[][] links;
    private readonly double[] fromStart;
    private readonly double[] toEnd;

    // A row for each node, with two columns for each landmark: the distance to it, and minus the distance from it.
    // In every column, one node's entry minus another's is a lower bound on the distance from the one to the other.
    private readonly double[] landmarkTable;
    private readonly int columns;

    public GraphDistances(GraphWarehouse graph, int expectedLegs)
    {
        this.graph = graph;
        List<(Leg Ends, double Length)> arcs = new(2 * graph.Edges.Length);
        foreach (var edge in graph.Edges)
        {
            int from = NumberOf(edge.From);
            int to = NumberOf(edge.To);
            arcs.Add((new Leg(from, to), edge.Length));
            if (!edge.OneWay)
            {
                arcs.Add((new Leg(to, from), edge.Length));
            }
        }

        Start = nodeOfName[graph.Start];
        End = nodeOfName[graph.End];
        StepsOfFullSearch = ((long)PathSearch.StepsPerNode * NodeCount) + arcs.Count;
        links = GroupByNode(arcs, isReversed: false);
        var reversedLinks = arcs.Count == 2 * graph.Edges.Length ? links : GroupByNode(arcs, isReversed: true);

        var search = new PathSearch(NodeCount);
        fromStart = DistancesFrom(Start, links, search);
        toEnd = DistancesFrom(End, reversedLinks, search);
        columns = 2 * Math.Min(MaxLandmarks, expectedLegs / LegsPerLandmark);
        landmarkTable = new double[(long)columns * NodeCount];
        ChooseLandmarks(reversedLinks, search);
    }

    public override int Start { get; }

    public override int End { get; }

    public override int NodeCount => nodeOfName.Count;

    protected override long StepsOfFullSearch { get; }

    public override int? PlaceOf(string code) =>
        nodeOfName.TryGetValue(graph.Bins.GetValueOrDefault(code, code), out int node) ? node : null;

    public override Link[] LinksFrom(int node) => links[node];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override double? KnownDistance(int from, int to)
    {
        if (from == to)
        {
            return 0;
        }

        if (from == Start)
        {
            return fromStart[to];
        }

        return to == End ? toEnd[from] : null;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override double LowerBound(int from, int to)
    {
        var fromRow = landmarkTable.AsSpan(from * columns, columns);
        var toRow = landmarkTable.AsSpan(to * columns, columns);
        double bound = 0;
        for (int column = 0; column < fromRow.Length; column++)
        {
            // If neither node is connected with the landmark, this is NaN and the comparison is false.
            double difference = fromRow[column] - toRow[column] - (RoundingError * Math.Abs(toRow[column]));
            if (difference > bound)
            {
                bound = difference;
            }
        }

        return bound;
    }

    private int NumberOf(string name) => nodeOfName.TryAdd(name, NodeCount) ? NodeCount - 1 : nodeOfName[name];

    private Link[][] GroupByNode(List<(Leg Ends, double Length)> arcs, bool isReversed)
    {
        var counts = new int[NodeCount];
        foreach (var (ends, _) in arcs)
        {
            counts[isReversed ? ends.To : ends.From]++;
        }

        var grouped = Array.ConvertAll(counts, count => new Link[count]);
        foreach (var (ends, length) in arcs)
        {
            int from = isReversed ? ends.To : ends.From;
            counts[from]--;
            grouped[from][counts[from]] = new Link(isReversed ? ends.From : ends.To, length);
        }

        return grouped;
    }

    private double[] DistancesFrom(int source, Link[][] linksByNode, PathSearch search)
    {
        search.SearchAllNodes(source, node => linksByNode[node]);
        var distances = new double[NodeCount];
        for (int node = 0; node < distances.Length; node++)
        {
            distances[node] = search.DistanceTo(node);
        }

        return distances;
    }

    // Landmarks work best at the edge of the graph, so each is the node that is furthest from all earlier ones.
    private void ChooseLandmarks(Link[][] reversedLinks, PathSearch search)
    {
        double[] toNearestLandmark = [.. fromStart];
        for (int column = 0; column < columns; column += 2)
        {
            int landmark = Start;
            for (int node = 0; node < toNearestLandmark.Length; node++)
            {
                if (toNearestLandmark[node] > toNearestLandmark[landmark]
                    && double.IsFinite(fromStart[node] + toEnd[node]))
                {
                    landmark = node;
                }
            }

            double[] outward = DistancesFrom(landmark, links, search);
            double[] inward = reversedLinks == links ? outward : DistancesFrom(landmark, reversedLinks, search);
            for (int node = 0; node < toNearestLandmark.Length; node++)
            {
                landmarkTable[(node * columns) + column] = inward[node];
                landmarkTable[(node * columns) + column + 1] = -outward[node];
                double gap = Math.Min(outward[node], inward[node]);
                toNearestLandmark[node] =
                    column == 0 && double.IsFinite(gap) ? gap : Math.Min(toNearestLandmark[node], gap);
            }
        }
    }
}
