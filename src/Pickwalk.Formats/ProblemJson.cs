using System.Text.Json;
using Pickwalk.Formats.Input;
using Pickwalk.Formats.Json;
using Pickwalk.Formats.Orders;
using Pickwalk.Formats.Output;
using Pickwalk.Formats.Tables;
using Pickwalk.Model;

namespace Pickwalk.Formats;

/// <summary>A problem in JSON.</summary>
internal static class ProblemJson
{
    private const int FormatVersion = 1;

    public static Problem Read(TextFile file, ReadContext reading) => JsonField.Read(file, root =>
    {
        root.RequireVersion(FormatVersion);
        root.Allowing("formatVersion", "warehouse", "carts", "rules", "stock", "earlier", "orders");
        var rules = root.Optional("rules");
        var earlier = root.Optional("earlier") is { } before ? RulesJson.ParseEarlier(before) : null;
        reading.Settle(
            () => RulesJson.ParseCarts(root.Optional("carts") ?? throw root.Error("There is no cart. Add \"carts\", or give --capacity.")),
            RulesJson.Parse(rules)(new Rules { Earlier = earlier }),
            RulesJson.From(rules),
            fault => (rules?.Optional("from") ?? root).Error($"The start {fault}"));
        var around = new SiteData(reading, () => WarehouseJson.Parse(
            root.Optional("warehouse") ?? throw root.Error("There is no warehouse. Add \"warehouse\", or give --warehouse.")));
        var reader = new OrderJson(file.Name, around, reading);
        var stock = root.Optional("stock") is { } bins ? reader.ParseStock(bins) : [];
        var orders = root["orders"].Items(reader.Parse);
        return root.Validated(() => around.ProblemOf(orders, stock));
    });

    /// <summary>Writes what the generator makes: plain aisles, limits and lines.</summary>
    public static void Write(Problem problem, Stream stream) => JsonWriting.WriteFile(stream, FormatVersion, json =>
    {
        json.WriteObject("warehouse", problem.Warehouse, WarehouseJson.WriteFields);
        json.WriteObjects("carts", problem.Carts, (_, cart) => json.WriteAmounts("capacity", cart.Capacity));
        json.WriteObjects("orders", problem.Orders, WriteOrder);
    });

    private static void WriteOrder(Utf8JsonWriter json, Order order)
    {
        json.WriteString("id", order.Id);
        if (order.Load.Count > 0)
        {
            json.WriteAmounts("load", order.Load);
        }

        json.WriteObjects("lines", order.Lines, (_, line) =>
        {
            json.WriteString("sku", line.Sku);
            json.WriteOptional("name", line.Name);
            json.WriteOptional("location", line.Location);
            json.WriteOptional("quantity", line.Quantity);
            json.WriteOptional("weight", line.Weight);
            json.WriteOptional("volume", line.Volume);
        });
    }
}
