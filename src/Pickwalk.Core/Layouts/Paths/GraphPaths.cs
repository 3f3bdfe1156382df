using Pickwalk.Model;
using Pickwalk.Support;

namespace Pickwalk.Layouts.Paths;

/// <summary>Shortest paths in a graph of walkways.</summary>
internal sealed class GraphPaths : ShortestPathProvider
{
    // The minimum memory for a walkway's arcs, which exist first in a list and then in an array.
    private const int MinBytesPerEdge = 32;

    // The minimum memory for a node: its entry in the dictionary, and the list and the array of its arcs.
    private const int MinBytesPerNode = 64;

    private readonly GraphWarehouse graph;

    // The index of each node. The places (the nodes that tours can stop at) come first, so a place has the same index
    // as its node.
    private readonly OrderedDictionary<string, int> nodes = [];

    // For each node: the arcs that leave it.
    private readonly Arc[][] arcs;
    private bool isPrepared;
    private ContractionHierarchy? hierarchy;
    private Dijkstra? pathSearch;

    public GraphPaths(GraphWarehouse graph, LocationIndex places)
        : this(graph, places, totalLength: graph.Edges.Sum(edge => edge.Length))
    {
    }

    private GraphPaths(GraphWarehouse graph, LocationIndex places, double totalLength)
        : base(places, ChooseTick(graph, totalLength), totalLength)
    {
        this.graph = graph;
        foreach (string node in places.Names.Concat(graph.Nodes))
        {
            nodes.TryAdd(node, nodes.Count);
        }

        MemoryLimit.Require(
            ((double)graph.Edges.Length * MinBytesPerEdge) + ((double)nodes.Count * MinBytesPerNode),
            $"The graph of {graph.Edges.Length:N0} walkways",
            "Plan fewer orders at once, or describe the warehouse with fewer walkways.");
        List<Arc>[] outgoing = [.. nodes.Select(_ => new List<Arc>())];
        foreach (var edge in graph.Edges)
        {
            int from = nodes[edge.From], to = nodes[edge.To];
            double length = ToTicks(edge.Length);
            outgoing[from].Add(new Arc(to, length));
            if (!edge.OneWay)
            {
                outgoing[to].Add(new Arc(from, length));
            }
        }

        arcs = Array.ConvertAll(outgoing, list => list.ToArray());
    }

    public override void PrepareDistances(int threads)
    {
        if (!isPrepared)
        {
            // With this limit, a hierarchy that is abandoned wastes only a fraction of what Dijkstra's algorithm takes.
            long maxWork = 2L * Places.Count * graph.Edges.Length;
            hierarchy = ContractionHierarchy.TryBuild(arcs, Places.Count, maxWork);
            isPrepared = true;
        }
    }

    public override void FillTable(float[][] table, int threads, Func<bool> shouldStop)
    {
        if (hierarchy is not null)
        {
            hierarchy.FillTable(table, threads, shouldStop);
            return;
        }

        var workers = new Workers<Dijkstra>(Dijkstra.ThreadsThatFit(arcs, threads), () => new Dijkstra(arcs));
        workers.Each(table.Length, (search, from) =>
        {
            if (shouldStop())
            {
                return;
            }

            var distances = search.DistancesFrom(from);
            for (int to = 0; to < table.Length; to++)
            {
                table[from][to] = (float)distances[to];
            }
        });
    }

    public override DistanceQueries? CreateQueries() =>
        hierarchy is null ? null : HubLabels.TryCreateQueries(hierarchy, !graph.Edges.Any(edge => edge.OneWay));

    public override FloorPoint? PointOf(int place) =>
        graph.Points.TryGetValue(nodes.GetAt(place).Key, out var point) ? point : null;

    public override IEnumerable<Waypoint>? PathBetween(int from, int to)
    {
        pathSearch ??= new Dijkstra(arcs);
        return pathSearch.NodesBetween(from, to)?.Select(node => new Waypoint(nodes.GetAt(node).Key, PointOf(node)));
    }

    private static decimal ChooseTick(GraphWarehouse graph, double totalLength)
    {
        var lengths = graph.Edges.Select(edge => edge.Length);
        return TickSize.RefineFor(TickSize.ForDecimalsOf(lengths, totalLength), lengths);
    }
}
