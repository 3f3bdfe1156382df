using System.Diagnostics;
using Pickwalk.Model;

namespace Pickwalk.Layouts;

/// <summary>Turns each kind of warehouse into its layout.</summary>
internal static class Surveyor
{
    /// <summary>A layout that can place the given codes, as far as the warehouse has them.</summary>
    public static Layout LayoutOf(Warehouse warehouse, IEnumerable<string> used, int threads) => warehouse switch
    {
        AisleWarehouse { IsPlain: true } aisles => new AisleLayout(aisles),
        AisleWarehouse aisles => OfAisles(aisles, [.. used.Distinct()], threads),
        GraphWarehouse graph => OfGraph(graph, ByName(graph.Start, graph.End, used, graph.Nodes, graph.Bins), threads),
        FloorWarehouse floor => OfFloor(floor, used, threads),
        MatrixWarehouse matrix => OfMatrix(matrix, ByName(matrix.Start, matrix.End, used, matrix.Locations, matrix.Bins), threads),
        _ => throw new UnreachableException(),
    };

    private static Gazetteer ByName(
        string start, string end, IEnumerable<string> used, IEnumerable<string> names, IReadOnlyDictionary<string, string> bins)
    {
        var known = names.ToHashSet();
        return new(start, end, used, code => (bins.GetValueOrDefault(code) ?? (known.Contains(code) ? code : null), null));
    }

    private static TableLayout OfAisles(AisleWarehouse aisles, string[] used, int threads)
    {
        var geometry = new AisleLayout(aisles);
        int? PlaceOf(string code) => geometry.TryLocate(code, out int place, out _) ? place : null;
        (string?, string?) Find(string code) =>
            geometry.TryLocate(code, out int place, out string? fault) ? (AisleWalkways.NodeOf(place), null) : (null, fault);
        var graph = AisleWalkways.Of(aisles, geometry, used.Select(PlaceOf).OfType<int>());
        return OfGraph(graph, new Gazetteer(graph.Start, graph.End, used, Find), threads);
    }

    private static TableLayout OfGraph(GraphWarehouse graph, Gazetteer places, int threads) =>
        Shortest(Network.Of(graph, places.Names), places, threads);

    // Codes at one point share the first one's place.
    private static TableLayout OfFloor(FloorWarehouse floor, IEnumerable<string> used, int threads)
    {
        var firstAt = floor.Locations.DistinctBy(entry => entry.Value).ToDictionary(entry => entry.Value, entry => entry.Key);
        var places = new Gazetteer(
            floor.Start, floor.End, used, code => (floor.Locations.TryGetValue(code, out var point) ? firstAt[point] : null, null));
        return Shortest(Network.Of(floor, places.Names, threads), places, threads);
    }

    private static TableLayout OfMatrix(MatrixWarehouse matrix, Gazetteer places, int threads)
    {
        var rowOfName = matrix.Locations.Index().ToDictionary(entry => entry.Item, entry => entry.Index);
        int[] rows = Array.ConvertAll(places.Names, name => rowOfName[name]);
        return new TableLayout(places, from => Array.ConvertAll(rows, to => matrix.Distances[rows[from]][to]), threads);
    }

    private static TableLayout Shortest(Network network, Gazetteer places, int threads) =>
        new(places, from => network.DistancesFrom(from, places.Names.Length), threads);
}
