using System.Text.Json;
using Pickwalk.Model;

namespace Pickwalk.Formats;

/// <summary>A warehouse in JSON.</summary>
public static class WarehouseJson
{
    /// <summary>Reads a file that holds a warehouse object, or a problem with one.</summary>
    /// <param name="stream">The file's content.</param>
    /// <param name="name">What messages call the file.</param>
    /// <exception cref="InputException">The file does not describe a warehouse.</exception>
    public static Warehouse Read(Stream stream, string name) =>
        JsonField.Read(InputFile.Read(stream, name), root => Parse(root.Optional("warehouse") ?? root));

    internal static Warehouse Parse(JsonField json) =>
        json["kind"].Text().Equals("aisles", StringComparison.OrdinalIgnoreCase)
            ? ParseAisles(json)
            : throw json["kind"].Error($"There is no kind of warehouse {InputException.Quote(json["kind"].Text())}. Use \"aisles\".");

    internal static void WriteFields(Utf8JsonWriter json, Warehouse warehouse)
    {
        var aisles = warehouse is AisleWarehouse { Locations.Count: 0 } plain
            ? plain
            : throw new NotSupportedException("Listed locations have no form in JSON.");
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
        json.WriteString("bayNumbering", Names.Of(aisles.BayNumbering));
    }

    private static AisleWarehouse ParseAisles(JsonField json)
    {
        json.Allowing(
            "kind", "aisles", "aisleSpacing", "baysPerBlock", "bayLength", "endClearance", "depot", "locationCode", "bayNumbering");
        return json.Validated(() => new AisleWarehouse(
            json["aisles"].Int(),
            OneOrMany(json["aisleSpacing"], spacing => spacing.Double()),
            OneOrMany(json["baysPerBlock"], bays => bays.Int()),
            json["bayLength"].Double(),
            json["endClearance"].Double())
        {
            Depot = json.Optional("depot")?.Allowing("aisle", "distance") is { } depot
                ? new Depot(depot.Optional("aisle")?.Int() ?? 1, depot.Optional("distance")?.Double() ?? 0)
                : new Depot(1),
            LocationCode = json["locationCode"].Text(),
            BayNumbering = json.Optional("bayNumbering")?.Choice<BayNumbering>() ?? BayNumbering.Sequential,
        });
    }

    private static List<T> OneOrMany<T>(JsonField json, Func<JsonField, T> read) => json.IsList ? json.Items(read) : [read(json)];
}
