using System.Diagnostics;
using Pickwalk.Model;

namespace Pickwalk.Layouts;

/// <summary>Turns each kind of warehouse into its layout.</summary>
internal static class Surveyor
{
    /// <summary>A layout that knows at least those of some codes that the warehouse has.</summary>
    public static Layout LayoutOf(Warehouse warehouse, IEnumerable<string> used, int threads)
    {
        string[] Places(string start, string end, IEnumerable<string> known) => [.. new[] { start, end }.Union(used.Intersect(known))];
        TableLayout Shortest(Network network, string[] places, string end) =>
            new(places, end, from => network.DistancesFrom(from, places.Length), threads);

        switch (warehouse)
        {
            case AisleWarehouse aisles:
                return new AisleLayout(aisles);
            case GraphWarehouse graph:
                string[] nodes = Places(graph.Start, graph.End, graph.Edges.SelectMany(edge => new[] { edge.From, edge.To }));
                return Shortest(Network.Of(graph, nodes), nodes, graph.End);
            case FloorWarehouse floor:
                string[] points = Places(floor.Start, floor.End, floor.Locations.Keys);
                return Shortest(Network.Of(floor, points, threads), points, floor.End);
            case MatrixWarehouse matrix:
                string[] codes = Places(matrix.Start, matrix.End, matrix.Locations);
                var rowOfCode = matrix.Locations.Index().ToDictionary(entry => entry.Item, entry => entry.Index);
                int[] rows = Array.ConvertAll(codes, code => rowOfCode[code]);
                return new TableLayout(codes, matrix.End, from => Array.ConvertAll(rows, to => matrix.Distances[rows[from]][to]), threads);
            default:
                throw new UnreachableException();
        }
    }
}
