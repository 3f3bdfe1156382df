using Pickwalk.Formats.Input;
using Pickwalk.Model;

namespace Pickwalk.Formats.Json;

/// <summary>Reads each kind of warehouse from JSON.</summary>
internal static class WarehouseReader
{
    /// <summary>Reads a file that holds a warehouse object, or a problem that contains one.</summary>
    public static Warehouse Read(InputFile file) =>
        JsonField.Read(new TextFile(file), root => Read(root.Optional("warehouse") ?? root));

    public static Warehouse Read(JsonField json)
    {
        var kind = json["kind"];
        return kind.Text().ToUpperInvariant() switch
        {
            "AISLES" => ReadAisles(json),
            "GRAPH" => ReadGraph(json),
            "FLOOR" => ReadFloor(json),
            "MATRIX" => ReadMatrix(json),
            _ => throw kind.Error(
                DiagnosticCodes.UnknownName,
                $"There is no kind of warehouse {InputException.Quote(kind.Text())}.",
                "Use aisles, graph, floor or matrix."),
        };
    }

    private static AisleWarehouse ReadAisles(JsonField json)
    {
        json.RequireOnlyFields(
            "kind", "aisles", "aisleSpacing", "baysPerBlock", "bayLength", "endClearance", "depot", "end",
            "locationCode", "bayNumbering", "aisleNames", "oneWayAisles", "closed", "locations");
        var oneWayAisles = ReadOneWayAisles(json.Optional("oneWayAisles"));
        return json.Validated(() => new AisleWarehouse(
            json["aisles"].Int(),
            json["aisleSpacing"].OneOrMany(spacing => spacing.Double()),
            json["baysPerBlock"].OneOrMany(bays => bays.Int()),
            json["bayLength"].Double(),
            json["endClearance"].Double())
        {
            Depot = json.Optional("depot") is { } depot ? ReadDepot(depot) : new Depot(1),
            End = json.Optional("end") is { } end ? ReadDepot(end) : null,
            AisleNames = [.. json.Optional("aisleNames")?.Items(name => name.Text()) ?? []],
            OneWayAisles = oneWayAisles,
            Closed = [.. json.Optional("closed")?.Items(ReadClosedStretch) ?? []],
            LocationCode = json["locationCode"].Text(),
            BayNumbering = json.Optional("bayNumbering")?.Choice<BayNumbering>() ?? BayNumbering.Sequential,
            Locations = json.Optional("locations") is { } locations ? ReadAisleLocations(locations) : [],
        });
    }

    private static Depot ReadDepot(JsonField json)
    {
        json.RequireOnlyFields("aisle", "distance");
        return new Depot(json.Optional("aisle")?.Int() ?? 1, json.Optional("distance")?.Double() ?? 0);
    }

    private static ClosedStretch ReadClosedStretch(JsonField json)
    {
        json.RequireOnlyFields("aisle", "fromBay", "toBay");
        return new ClosedStretch(json["aisle"].Int(), json["fromBay"].Int(), json["toBay"].Int());
    }

    private static Dictionary<int, AisleDirection> ReadOneWayAisles(JsonField? list)
    {
        Dictionary<int, AisleDirection> directions = [];
        foreach (var entry in list?.Items(entry => entry.RequireOnlyFields("aisle", "direction")) ?? [])
        {
            if (!directions.TryAdd(entry["aisle"].Int(), entry["direction"].Choice<AisleDirection>()))
            {
                throw entry["aisle"].Error(
                    DiagnosticCodes.RepeatedName, "This aisle already has a direction.", "Keep only one entry.");
            }
        }

        return directions;
    }

    private static Dictionary<string, AisleBay> ReadAisleLocations(JsonField list) =>
        ReadById(list, ["id", "aisle", "bay"], entry => new AisleBay(entry["aisle"].Int(), entry["bay"].Int()));

    private static GraphWarehouse ReadGraph(JsonField json)
    {
        json.RequireOnlyFields("kind", "start", "end", "edges", "nodes", "bins");
        return json.Validated(
            () => new GraphWarehouse(json["edges"].Items(ReadEdge), json["start"].Text(), json.Optional("end")?.Text())
            {
                Points = json.Optional("nodes") is { } nodes ? ReadPoints(nodes) : [],
                Bins = ReadBins(json),
            });
    }

    private static Walkway ReadEdge(JsonField json)
    {
        json.RequireOnlyFields("from", "to", "length", "oneWay");
        return json.Validated(() => new Walkway(json["from"].Text(), json["to"].Text(), json["length"].Double())
        {
            OneWay = json.Optional("oneWay")?.Bool() ?? false,
        });
    }

    private static FloorWarehouse ReadFloor(JsonField json)
    {
        json.RequireOnlyFields("kind", "start", "end", "obstacles", "locations");
        var locations = ReadPoints(json["locations"]);
        var obstacles = json.Optional("obstacles")?.Items(obstacle => obstacle.Items(ReadCorner)) ?? [];
        return json.Validated(
            () => new FloorWarehouse(obstacles, locations, json["start"].Text(), json.Optional("end")?.Text()));
    }

    private static FloorPoint ReadCorner(JsonField json) => json.Items(number => number.Double()) is [var x, var y]
        ? new FloorPoint(x, y)
        : throw json.Error(DiagnosticCodes.InvalidValue, "A corner needs two numbers.", "Give [x, y].");

    private static MatrixWarehouse ReadMatrix(JsonField json)
    {
        json.RequireOnlyFields("kind", "start", "end", "locations", "distances", "bins");
        return json.Validated(() => new MatrixWarehouse(
            json["locations"].Items(code => code.Text()),
            json["distances"].Items(row => row.Items(distance => distance.Double())),
            json["start"].Text(),
            json.Optional("end")?.Text())
        {
            Bins = ReadBins(json),
        });
    }

    /// <summary>For each bin code, the graph's node or the matrix's location at which the bin lies.</summary>
    private static Dictionary<string, string> ReadBins(JsonField warehouse) =>
        warehouse.Optional("bins")?.Map(nodeOrLocation => nodeOrLocation.Text()) ?? [];

    private static Dictionary<string, FloorPoint> ReadPoints(JsonField list) =>
        ReadById(list, ["id", "x", "y"], entry => new FloorPoint(entry["x"].Double(), entry["y"].Double()));

    /// <summary>Reads a list of objects, each with a unique <c>id</c>.</summary>
    private static Dictionary<string, T> ReadById<T>(JsonField list, string[] fields, Func<JsonField, T> read)
    {
        Dictionary<string, T> values = [];
        foreach (var entry in list.Items(item => item.RequireOnlyFields(fields)))
        {
            string id = entry["id"].Text();
            if (!values.TryAdd(id, read(entry)))
            {
                throw entry["id"].Error(
                    DiagnosticCodes.RepeatedName, $"{InputException.Quote(id)} is listed twice.", "Keep one.");
            }
        }

        return values;
    }
}
