using System.Collections.Immutable;
using Pickwalk.Formats.Input;
using Pickwalk.Model;

namespace Pickwalk.Formats.Json;

/// <summary>Carts and rules in JSON, as problems and settings have them.</summary>
internal static class RulesJson
{
    public static List<Cart> ParseCarts(JsonField carts) => carts.Items(json =>
    {
        json.Allowing("name", "capacity", "speed", "trips");
        var cart = json["capacity"].Fields()
            .Aggregate(Cart.Unlimited, (cart, limit) => limit.Value.Validated(() => cart.WithLimit(limit.Name, limit.Value.Decimal())));
        return json.Validated(() => cart with
        {
            Name = json.Optional("name")?.Text(),
            Speed = json.Optional("speed")?.Double(),
            Trips = json.Optional("trips")?.Int(),
        });
    }) is [_, ..] all ? all : throw carts.Error("The list is empty. Give at least one cart.");

    /// <summary>What sets the rules that are given, and leaves the others.</summary>
    public static Func<Rules, Rules> Parse(JsonField? rules)
    {
        rules?.Allowing("oversize", "splitPenalty", "tote", "objective", "timing", "pickers", "from");
        var times = rules?.Optional("timing")?.Allowing("speed", "batch", "stop", "line", "unit", "products", "locations");
        List<Func<Rules, Rules>> changes = [];
        void Add<T>(JsonField? parent, string name, Func<JsonField, T> read, Func<Rules, T, Rules> set)
        {
            if (parent?.Optional(name) is { } json && read(json) is var value)
            {
                json.Validated(() => set(new Rules(), value));
                changes.Add(rules => set(rules, value));
            }
        }

        void AddTime<T>(string name, Func<JsonField, T> read, Func<Timing, T, Timing> set) =>
            Add(times, name, read, (rules, value) => rules with { Timing = set(rules.Timing, value) });

        Add(rules, "oversize", json => json.Choice<Oversize>(), (rules, value) => rules with { Oversize = value });
        Add(rules, "splitPenalty", json => json.Double(), (rules, value) => rules with { SplitPenalty = value });
        Add(rules, "tote", json => json.Each(limit => limit.Decimal()), (rules, value) => rules with { Tote = value });
        Add(rules, "objective", json => json.Choice<Objective>(), (rules, value) => rules with { Objective = value });
        Add(rules, "pickers", json => json.Int(), (rules, value) => rules with { Pickers = value });
        AddTime("speed", json => json.Double(), (timing, value) => timing with { Speed = value });
        AddTime("batch", json => json.Seconds(), (timing, value) => timing with { PerBatch = value });
        AddTime("stop", json => json.Seconds(), (timing, value) => timing with { PerStop = value });
        AddTime("line", json => json.Seconds(), (timing, value) => timing with { PerLine = value });
        AddTime("unit", json => json.Seconds(), (timing, value) => timing with { PerUnit = value });
        AddTime("products", json => json.Each(time => time.Seconds()), (timing, value) => timing with { Products = value });
        AddTime("locations", json => json.Each(time => time.Seconds()), (timing, value) => timing with { Locations = value });
        return start => changes.Aggregate(start, (rules, change) => change(rules));
    }

    /// <summary>The text of "from". A number there is seconds.</summary>
    public static string? From(JsonField? rules) => rules?.Optional("from") is { } from
        ? from.IsNumber ? FormattableString.Invariant($"+{from.Seconds().TotalSeconds:0.##}s") : from.Text()
        : null;

    public static ImmutableArray<StockBin> ParseStock(JsonField stock, Func<JsonField, string> sku, Func<JsonField, string> location) =>
    [
        .. stock.Items(json => json.Allowing("sku", "location", "quantity").Validated(() => new StockBin(
            sku(json["sku"]), json.Optional("location") is { } code ? location(code) : null, json.Optional("quantity")?.Decimal()))),
    ];

    public static EarlierPlan ParseEarlier(JsonField json) => json.Allowing("plan", "started").Validated(
        () => new EarlierPlan(PlanJson.Parse(json["plan"]), json.Optional("started")?.Items(number => number.Int()) ?? []));
}
