using System.Collections.Immutable;
using System.Text.Json;
using Pickwalk.Formats.Input;
using Pickwalk.Formats.Output;
using Pickwalk.Model;

namespace Pickwalk.Formats.Json;

/// <summary>Reads and writes the kinds of cart in JSON. Problems and settings use the same format.</summary>
internal static class CartJson
{
    public static ImmutableArray<Cart> ReadList(JsonField list)
    {
        var carts = list.Items(Read);
        return carts.Count > 0
            ? [.. carts]
            : throw list.Error(DiagnosticCodes.MissingValue, "The list is empty.", "Give at least one cart.");
    }

    public static void WriteFields(Utf8JsonWriter json, Cart cart)
    {
        json.WriteText("name", cart.Name);
        json.WriteExactAmounts("capacity", cart.Capacity);
        json.WriteIfFinite("speed", cart.Speed);
        json.WriteOptional("trips", cart.Trips);
    }

    private static Cart Read(JsonField json)
    {
        json.RequireOnlyFields("name", "capacity", "speed", "trips");
        var cart = Cart.Unlimited;
        foreach (var (measure, limit) in json["capacity"].Fields())
        {
            cart = limit.Validated(() => cart.WithLimit(measure, limit.Decimal()));
        }

        return json.Validated(() => cart with
        {
            Name = json.Optional("name")?.Text(),
            Speed = json.Optional("speed")?.Double(),
            Trips = json.Optional("trips")?.Int(),
        });
    }
}
