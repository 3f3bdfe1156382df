using Pickwalk.Model;
using Pickwalk.Support;

namespace Pickwalk.Layouts.Paths;

internal sealed class GraphPaths : ShortestPathProvider
{
    private readonly GraphWarehouse graph;

    // The places come first.
    private readonly OrderedDictionary<string, int> nodes = [];
    private readonly Arc[][] arcs;
    private Dijkstra? tracer;

    public GraphPaths(GraphWarehouse graph, LocationIndex places)
        : base(places, TickFor(graph.Edges.Select(edge => edge.Length), graph.Edges.Sum(edge => edge.Length)))
    {
        this.graph = graph;
        foreach (string node in places.Names.Concat(graph.Nodes))
        {
            nodes.TryAdd(node, nodes.Count);
        }

        List<Arc>[] leaving = [.. nodes.Select(_ => new List<Arc>())];
        foreach (var edge in graph.Edges)
        {
            var (from, to, length) = (nodes[edge.From], nodes[edge.To], Ticks(edge.Length));
            leaving[from].Add(new Arc(to, length));
            if (!edge.OneWay)
            {
                leaving[to].Add(new Arc(from, length));
            }
        }

        arcs = Array.ConvertAll(leaving, list => list.ToArray());
    }

    public override void Measure(float[][] table, int threads)
    {
        // Giving up on a hierarchy wastes a fraction of what the searches take.
        if (ContractionHierarchy.Of(arcs, table.Length, mostWork: 2L * table.Length * graph.Edges.Length) is { } hierarchy)
        {
            hierarchy.Fill(table, threads);
            return;
        }

        new Workers<Dijkstra>(threads, () => new Dijkstra(arcs, firstJunction: 0)).Each(table.Length, (search, from) =>
        {
            var distances = search.From(from);
            for (int to = 0; to < table.Length; to++)
            {
                table[from][to] = (float)distances[to];
            }
        });
    }

    public override FloorPoint? PointOf(int place) => graph.Points.TryGetValue(nodes.GetAt(place).Key, out var point) ? point : null;

    public override IEnumerable<Waypoint>? Between(int from, int to) =>
        (tracer ??= new Dijkstra(arcs, firstJunction: 0))
            .Between(from, to)?.Select(node => new Waypoint(nodes.GetAt(node).Key, PointOf(node)));
}
