using Pickwalk.Support;
using static System.FormattableString;

namespace Pickwalk.Benchmarks;

/// <summary>
/// Generates a problem on a grid of 50,000 nodes. Its edges have random lengths, and every fourth column is one-way.
/// A grid is the hard case for shortest paths, because most nodes of a real warehouse have only two neighbours.
/// </summary>
internal static class GeneratedGraph
{
    private const int Columns = 250;
    private const int Rows = 200;
    private const int PickLocations = 5000;
    private const int Orders = 5000;
    private const int LinesPerOrder = 3;

    /// <summary>Writes the edges and the orders to a folder.</summary>
    public static BenchmarkInstance Write(string folder)
    {
        var random = new Rng(1);
        string Edge(int from, int to, bool isOneWay) =>
            Invariant($"{from},{to},{1 + (random.Next(100) / 100.0):0.00},{isOneWay}");

        int[] nodes = [.. Enumerable.Range(0, Columns * Rows)];
        var rowEdges = nodes.Where(node => node % Columns > 0).Select(node => Edge(node - 1, node, isOneWay: false));
        var columnEdges = nodes.Where(node => node >= Columns)
            .Select(node => Edge(node - Columns, node, isOneWay: node % Columns % 4 == 1));
        File.WriteAllLines(Path.Combine(folder, "edges.csv"), ["from,to,length,one way", .. rowEdges, .. columnEdges]);

        // The first nodes after shuffling are the pick locations. The orders' first lines use each of them once.
        random.Shuffle<int>(nodes);
        string OrderLine(int index)
        {
            int order = index / LinesPerOrder;
            bool isFirstLine = index % LinesPerOrder == 0;
            int node = nodes[isFirstLine ? order % PickLocations : random.Next(PickLocations)];
            return Invariant($"{order + 1},P{node},{node},1");
        }

        var lines = Enumerable.Range(0, Orders * LinesPerOrder).Select(OrderLine);
        File.WriteAllLines(Path.Combine(folder, "orders.csv"), ["order,sku,location,quantity", .. lines]);
        string[] options = ["--warehouse", "edges.csv", "--start", "0", "--capacity", "orders=10"];
        return new BenchmarkInstance(folder, "orders.csv", options, PublishedValue: null);
    }
}
