using System.Diagnostics;
using Pickwalk.Layouts.Paths;
using Pickwalk.Model;
using Pickwalk.Support;

namespace Pickwalk.Layouts;

/// <summary>Turns each kind of warehouse into its layout.</summary>
internal static class LayoutFactory
{
    /// <summary>A layout that can place the given codes, as far as the warehouse has them.</summary>
    public static Layout LayoutOf(Warehouse warehouse, IEnumerable<string> used, int threads) =>
        warehouse is AisleWarehouse { IsPlain: true } aisles
            ? new AisleLayout(aisles)
            : new TableLayout(PathsOf(warehouse, used, threads), threads);

    public static Layout LayoutOf(Warehouse warehouse, IEnumerable<string> used, int threads, Deadline deadline) =>
        deadline is null ? throw new ArgumentNullException(nameof(deadline)) : LayoutOf(warehouse, used, threads);

    public static ShortestPathProvider PathsOf(Warehouse warehouse, IEnumerable<string> used, int threads) => warehouse switch
    {
        AisleWarehouse aisles => OfAisles(aisles, [.. used.Distinct()]),
        GraphWarehouse graph => new GraphPaths(graph, ByName(graph.Start, graph.End, used, graph.Nodes, graph.Bins)),
        FloorWarehouse floor => OfFloor(floor, used, threads),
        MatrixWarehouse matrix => new MatrixPaths(matrix, ByName(matrix.Start, matrix.End, used, matrix.Locations, matrix.Bins)),
        _ => throw new UnreachableException(),
    };

    private static LocationIndex ByName(
        string start, string end, IEnumerable<string> used, IEnumerable<string> names, IReadOnlyDictionary<string, string> bins)
    {
        var known = names.ToHashSet();
        return new(start, end, used, code => (bins.GetValueOrDefault(code) ?? (known.Contains(code) ? code : null), null));
    }

    private static GraphPaths OfAisles(AisleWarehouse aisles, string[] used)
    {
        var geometry = new AisleLayout(aisles);
        int? PlaceOf(string code) => geometry.TryLocate(code, out int place, out _) ? place : null;
        (string?, string?) Find(string code) =>
            geometry.TryLocate(code, out int place, out string? fault) ? (AisleWalkways.NodeOf(place), null) : (null, fault);
        var graph = AisleWalkways.Of(aisles, geometry, used.Select(PlaceOf).OfType<int>());
        return new GraphPaths(graph, new LocationIndex(graph.Start, graph.End, used, Find));
    }

    // Codes at one point share the first one's place.
    private static FloorPaths OfFloor(FloorWarehouse floor, IEnumerable<string> used, int threads)
    {
        var firstAt = floor.Locations.DistinctBy(entry => entry.Value).ToDictionary(entry => entry.Value, entry => entry.Key);
        var places = new LocationIndex(
            floor.Start, floor.End, used, code => (floor.Locations.TryGetValue(code, out var point) ? firstAt[point] : null, null));
        return new FloorPaths(floor, places, threads);
    }
}
