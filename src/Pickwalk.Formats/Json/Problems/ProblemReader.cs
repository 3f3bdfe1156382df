using Pickwalk.Formats.Input;
using Pickwalk.Formats.Orders;
using Pickwalk.Formats.Tables;
using Pickwalk.Model;

namespace Pickwalk.Formats.Json.Problems;

/// <summary>
/// Reads a problem from JSON. In an ordinary problem, location codes are matched leniently and times may refer to the
/// clock. In a problem marked <c>"exact": true</c>, every value is taken as it is written.
/// </summary>
internal static class ProblemReader
{
    public static Problem Read(TextFile file, ReadContext context) =>
        JsonField.Read(file, root => Read(root, context));

    public static Problem Read(JsonField root, ReadContext context)
    {
        root.RequireVersion(ProblemWriter.FormatVersion);
        root.Allowing("formatVersion", "exact", "warehouse", "carts", "rules", "stock", "earlier", "orders");
        bool isExact = root.Optional("exact")?.Bool() ?? false;
        var earlier = root.Optional("earlier") is { } plan ? RulesJson.ParseEarlier(plan) : null;
        ReadCartsAndRules(root, earlier, isExact, context);

        var site = new SiteData(context, () => WarehouseReader.Read(root.Optional("warehouse") ?? throw root.Error(
            DiagnosticCodes.MissingValue, "There is no warehouse.", "Add \"warehouse\", or give --warehouse.")));
        bool keepsCodes = isExact && !AddsTablesOrWarehouse(context.Options);
        var reader = new OrderReader(context, keepsCodes ? null : site, allowsClockTimes: !isExact);
        var stock = root.Optional("stock") is { } bins ? reader.ReadStock(bins) : [];
        var orders = root["orders"].Items(reader.ReadOrder);
        if (!keepsCodes)
        {
            return root.Validated(() => site.ProblemOf(orders, stock));
        }

        // The written times stay, unless the options move the plan's start or replace the earlier plan.
        bool keepsTimes = context.Options is { From: null, SavedPlan: null } && context.Rules.Earlier == earlier;
        var rules = keepsTimes ? context.Rules : context.Timeline.Apply(context.Rules);
        rules = rules with { Stock = [.. rules.Stock, .. stock] };
        return root.Validated(() => new Problem(site.Warehouse!, context.Carts, orders, rules));
    }

    /// <summary>Stores the file's carts and rules in the context, where the options may replace them.</summary>
    private static void ReadCartsAndRules(JsonField root, EarlierPlan? earlier, bool isExact, ReadContext context)
    {
        var rules = root.Optional("rules");
        if (isExact && rules?.Optional("from") is { } from)
        {
            throw from.Error(
                DiagnosticCodes.InvalidValue,
                "A problem marked \"exact\" cannot have \"from\", which depends on the clock.",
                "Give \"origin\" and \"notBefore\", or remove \"exact\".");
        }

        context.Settle(
            () => CartJson.ReadList(root.Optional("carts") ?? throw root.Error(
                DiagnosticCodes.MissingValue, "There is no cart.", "Add \"carts\", or give --capacity.")),
            RulesJson.Parse(rules)(new Rules { Earlier = earlier }),
            RulesJson.From(rules),
            fault => (rules?.Optional("from") ?? root).Error(DiagnosticCodes.InvalidValue, $"The start {fault}", null));
    }

    /// <summary>Whether the options bring in data from elsewhere, which may spell the codes differently.</summary>
    private static bool AddsTablesOrWarehouse(ReadOptions options) =>
        options is not { Warehouse: null, WarehouseFile: null, Locations: null, Products: null, GroupBy: [] };
}
