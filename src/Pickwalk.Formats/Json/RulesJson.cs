using System.Text.Json;
using Pickwalk.Formats.Input;
using Pickwalk.Formats.Output;
using Pickwalk.Model;

namespace Pickwalk.Formats.Json;

/// <summary>Carts and rules in JSON, as problems and settings have them.</summary>
internal static class RulesJson
{
    /// <summary>What sets the rules that are given, and leaves the others.</summary>
    public static Func<Rules, Rules> Parse(JsonField? rules)
    {
        rules?.Allowing("oversize", "splitPenalty", "tote", "objective", "timing", "pickers", "from", "origin", "timeZone", "notBefore");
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
        Add(rules, "tote", json => json.Map(limit => limit.Decimal()), (rules, value) => rules with { Tote = value });
        Add(rules, "objective", json => json.Choice<Objective>(), (rules, value) => rules with { Objective = value });
        Add(rules, "pickers", json => json.Int(), (rules, value) => rules with { Pickers = value });
        Add(rules, "origin", ClockJson.ReadOrigin, (rules, value) => rules with { Origin = value });
        Add(rules, "timeZone", ClockJson.ReadTimeZone, (rules, value) => rules with { TimeZone = value });
        Add(rules, "notBefore", json => json.Seconds(), (rules, value) => rules with { NotBefore = value });
        AddTime("speed", json => json.Double(), (timing, value) => timing with { Speed = value });
        AddTime("batch", json => json.Seconds(), (timing, value) => timing with { PerBatch = value });
        AddTime("stop", json => json.Seconds(), (timing, value) => timing with { PerStop = value });
        AddTime("line", json => json.Seconds(), (timing, value) => timing with { PerLine = value });
        AddTime("unit", json => json.Seconds(), (timing, value) => timing with { PerUnit = value });
        AddTime("products", json => json.Map(time => time.Seconds()), (timing, value) => timing with { Products = value });
        AddTime("locations", json => json.Map(time => time.Seconds()), (timing, value) => timing with { Locations = value });
        return start => changes.Aggregate(start, (rules, change) => change(rules));
    }

    /// <summary>The text of "from". A number there is seconds.</summary>
    public static string? From(JsonField? rules) => rules?.Optional("from") is { } from
        ? from.IsNumber ? FormattableString.Invariant($"+{from.Seconds().TotalSeconds:0.##}s") : from.Text()
        : null;

    public static void Write(Utf8JsonWriter json, Rules rules)
    {
        void WriteTimes(string name, IReadOnlyDictionary<string, TimeSpan> times)
        {
            json.WriteStartObject(name);
            foreach (var (code, time) in times)
            {
                json.WriteSeconds(ExactValues.Validated(code), time);
            }

            json.WriteEndObject();
        }

        json.WriteStartObject("rules");
        json.WriteExactAmounts("tote", rules.Tote);
        json.WriteString("oversize", EnumNames.Of(rules.Oversize));
        json.WriteIfFinite("splitPenalty", rules.SplitPenalty);
        json.WriteOptional("objective", rules.Objective is { } objective ? EnumNames.Of(objective) : null);
        json.WriteOptional("pickers", rules.Pickers);
        json.WriteOptional("origin", rules.Origin is { } origin ? ClockJson.FormatOrigin(origin) : null);
        if (rules.TimeZone is { } zone)
        {
            ClockJson.WriteTimeZone(json, "timeZone", zone);
        }

        json.WriteSeconds("notBefore", rules.NotBefore);
        json.WriteStartObject("timing");
        json.WriteIfFinite("speed", rules.Timing.Speed);
        json.WriteSeconds("batch", rules.Timing.PerBatch);
        json.WriteSeconds("stop", rules.Timing.PerStop);
        json.WriteSeconds("line", rules.Timing.PerLine);
        json.WriteSeconds("unit", rules.Timing.PerUnit);
        WriteTimes("products", rules.Timing.Products);
        WriteTimes("locations", rules.Timing.Locations);
        json.WriteEndObject();
        json.WriteEndObject();
    }

    public static EarlierPlan ParseEarlier(JsonField json) => json.Allowing("plan", "started").Validated(
        () => new EarlierPlan(PlanReader.Read(json["plan"]), json.Optional("started")?.Items(number => number.Int()) ?? []));
}
