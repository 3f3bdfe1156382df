using System.Text.Json;
using Pickwalk.Formats.Input;
using Pickwalk.Formats.Output;
using Pickwalk.Model;

namespace Pickwalk.Formats;

/// <summary>A warehouse in JSON.</summary>
public static class WarehouseJson
{
    /// <summary>Reads a file that holds a warehouse object, or a problem with one.</summary>
    /// <param name="file">The file.</param>
    /// <exception cref="InputException">The file does not describe a warehouse.</exception>
    public static Warehouse Read(InputFile file)
    {
        ArgumentNullException.ThrowIfNull(file);
        return JsonField.Read(new TextFile(file), root => Parse(root.Optional("warehouse") ?? root));
    }

    internal static Warehouse Parse(JsonField json) => json["kind"].Text().ToUpperInvariant() switch
    {
        "AISLES" => ParseAisles(json),
        "GRAPH" => ParseGraph(json.Allowing("kind", "start", "end", "edges", "nodes")),
        "FLOOR" => ParseFloor(json.Allowing("kind", "start", "end", "obstacles", "locations")),
        "MATRIX" => ParseMatrix(json.Allowing("kind", "start", "end", "locations", "distances")),
        _ => throw json["kind"].Error(
            $"There is no kind of warehouse {InputException.Quote(json["kind"].Text())}. Use aisles, graph, floor or matrix."),
    };

    internal static void WriteFields(Utf8JsonWriter json, Warehouse warehouse)
    {
        var aisles = warehouse is AisleWarehouse { Locations.Count: 0, AisleNames: [], End: null, OneWayAisles.Count: 0, Closed: [] } plain
            ? plain
            : throw new NotSupportedException("Only plain aisles can be written.");
        json.WriteString("kind", "aisles");
        json.WriteNumber("aisles", aisles.Aisles);
        json.WriteValues("aisleSpacing", aisles.AisleSpacing.DefaultIfEmpty(1), json.WriteNumberValue);
        json.WriteValues("baysPerBlock", aisles.BaysPerBlock, json.WriteNumberValue);
        json.WriteNumber("bayLength", aisles.BayLength);
        json.WriteNumber("endClearance", aisles.EndClearance);
        json.WriteObject("depot", aisles.Depot, (_, depot) =>
        {
            json.WriteNumber("aisle", depot.Aisle);
            json.WriteNumber("distance", depot.Distance);
        });
        json.WriteString("locationCode", aisles.LocationCode);
        json.WriteString("bayNumbering", EnumNames.Of(aisles.BayNumbering));
    }

    private static AisleWarehouse ParseAisles(JsonField json)
    {
        static Depot? ParseDepot(JsonField? field) => field?.Allowing("aisle", "distance") is { } depot
            ? new Depot(depot.Optional("aisle")?.Int() ?? 1, depot.Optional("distance")?.Double() ?? 0)
            : null;
        static ClosedStretch ParseClosed(JsonField stretch) =>
            new(stretch.Allowing("aisle", "fromBay", "toBay")["aisle"].Int(), stretch["fromBay"].Int(), stretch["toBay"].Int());
        json.Allowing(
            "kind", "aisles", "aisleSpacing", "baysPerBlock", "bayLength", "endClearance", "depot", "end", "locationCode", "bayNumbering",
            "aisleNames", "oneWayAisles", "closed");
        Dictionary<int, AisleDirection> directions = [];
        foreach (var entry in json.Optional("oneWayAisles")?.Items(entry => entry.Allowing("aisle", "direction")) ?? [])
        {
            if (!directions.TryAdd(entry["aisle"].Int(), entry["direction"].Choice<AisleDirection>()))
            {
                throw entry["aisle"].Error("This aisle has a direction already. Keep one.");
            }
        }

        return json.Validated(() => new AisleWarehouse(
            json["aisles"].Int(),
            json["aisleSpacing"].OneOrMany(spacing => spacing.Double()),
            json["baysPerBlock"].OneOrMany(bays => bays.Int()),
            json["bayLength"].Double(),
            json["endClearance"].Double())
        {
            Depot = ParseDepot(json.Optional("depot")) ?? new Depot(1),
            End = ParseDepot(json.Optional("end")),
            AisleNames = [.. json.Optional("aisleNames")?.Items(name => name.Text()) ?? []],
            OneWayAisles = directions,
            Closed = [.. json.Optional("closed")?.Items(ParseClosed) ?? []],
            LocationCode = json["locationCode"].Text(),
            BayNumbering = json.Optional("bayNumbering")?.Choice<BayNumbering>() ?? BayNumbering.Sequential,
        });
    }

    private static GraphWarehouse ParseGraph(JsonField json)
    {
        static Walkway ParseEdge(JsonField edge) => edge.Allowing("from", "to", "length", "oneWay").Validated(
            () => new Walkway(edge["from"].Text(), edge["to"].Text(), edge["length"].Double())
            {
                OneWay = edge.Optional("oneWay")?.Bool() ?? false,
            });
        return json.Validated(() => new GraphWarehouse(json["edges"].Items(ParseEdge), json["start"].Text(), json.Optional("end")?.Text())
        {
            Points = json.Optional("nodes") is { } nodes ? ParsePoints(nodes) : [],
        });
    }

    private static FloorWarehouse ParseFloor(JsonField json)
    {
        static FloorPoint ParseCorner(JsonField corner) =>
            corner.Items(number => number.Double()) is [var x, var y] ? new(x, y) : throw corner.Error("This is no corner. Give [x, y].");
        var locations = ParsePoints(json["locations"]);
        var obstacles = json.Optional("obstacles")?.Items(obstacle => obstacle.Items(ParseCorner)) ?? [];
        return json.Validated(() => new FloorWarehouse(obstacles, locations, json["start"].Text(), json.Optional("end")?.Text()));
    }

    private static Dictionary<string, FloorPoint> ParsePoints(JsonField list)
    {
        Dictionary<string, FloorPoint> points = [];
        foreach (var point in list.Items(item => item.Allowing("id", "x", "y")))
        {
            if (!points.TryAdd(point["id"].Text(), new FloorPoint(point["x"].Double(), point["y"].Double())))
            {
                throw point["id"].Error($"{InputException.Quote(point["id"].Text())} is listed twice. Keep one.");
            }
        }

        return points;
    }

    private static MatrixWarehouse ParseMatrix(JsonField json) => json.Validated(() => new MatrixWarehouse(
        json["locations"].Items(code => code.Text()),
        json["distances"].Items(row => row.Items(distance => distance.Double())),
        json["start"].Text(),
        json.Optional("end")?.Text()));
}
