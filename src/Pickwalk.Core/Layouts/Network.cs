using System.Runtime.CompilerServices;
using Pickwalk.Model;
using Pickwalk.Support;

namespace Pickwalk.Layouts;

/// <summary>Nodes and directed arcs, with shortest paths by Dijkstra's method. Safe to share between threads.</summary>
internal sealed class Network
{
    private readonly (int To, double Length)[][] arcs;

    // Nodes before this one are only ever the two ends of a path.
    private readonly int firstJunction;

    private Network((int To, double Length)[][] arcs, int firstJunction) => (this.arcs, this.firstJunction) = (arcs, firstJunction);

    /// <summary>The walkways, with the given nodes numbered first.</summary>
    public static Network Of(GraphWarehouse graph, string[] first)
    {
        var numbers = first.Index().ToDictionary(entry => entry.Item, entry => entry.Index);
        int NumberOf(string node) => numbers.TryAdd(node, numbers.Count) ? numbers.Count - 1 : numbers[node];
        var edges = graph.Edges.Select(edge => (From: NumberOf(edge.From), To: NumberOf(edge.To), edge.Length, edge.OneWay)).ToArray();
        var back = edges.Where(edge => !edge.OneWay).Select(edge => edge with { From = edge.To, To = edge.From });
        var leaving = edges.Concat(back).ToLookup(edge => edge.From, edge => (edge.To, edge.Length));
        return new([.. Enumerable.Range(0, numbers.Count).Select(node => leaving[node].ToArray())], firstJunction: 0);
    }

    /// <summary>The lines of sight among the given locations, which are numbered first, and the obstacles' corners.</summary>
    public static Network Of(FloorWarehouse floor, string[] first, int threads)
    {
        FloorPoint[] points = [.. first.Select(code => floor.Locations[code]), .. floor.Solid.Corners];
        var sees = new bool[points.Length][];
        Jobs.Run(
            points.Length,
            threads,
            (_, from) => sees[from] = Array.ConvertAll(points[..from], to => !floor.Solid.Blocks(points[from], to)));
        (int, double)[] ArcsOf(int from) =>
        [
            .. Enumerable.Range(0, points.Length)
                .Where(to => to != from && sees[Math.Max(from, to)][Math.Min(from, to)])
                .Select(to => (to, double.Hypot(points[from].X - points[to].X, points[from].Y - points[to].Y))),
        ];
        return new([.. Enumerable.Range(0, points.Length).Select(ArcsOf)], first.Length);
    }

    /// <summary>The distance from one node to each of the first <paramref name="count"/>; infinity where there is no way.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double[] DistancesFrom(int source, int count)
    {
        var distances = new double[arcs.Length];
        Array.Fill(distances, double.PositiveInfinity);
        var frontier = new PriorityQueue<int, double>();
        frontier.Enqueue(source, distances[source] = 0);
        while (frontier.TryDequeue(out int node, out double distance))
        {
            foreach (var (to, length) in distance > distances[node] ? [] : arcs[node])
            {
                if (distance + length < distances[to])
                {
                    distances[to] = distance + length;
                    if (to >= firstJunction)
                    {
                        frontier.Enqueue(to, distances[to]);
                    }
                }
            }
        }

        return distances[..count];
    }
}
