using System.Text.Json;
using System.Text.RegularExpressions;
using Pickwalk.Formats.Input;

namespace Pickwalk.Formats.Tables;

/// <summary>One system's order export, as exports.json describes it.</summary>
internal sealed class Export(JsonElement json)
{
    private static readonly Export[] All = [.. HeaderNames.Load("exports.json").EnumerateArray().Select(entry => new Export(entry))];

    public string Name => json.GetProperty("name").GetString()!;

    /// <summary>Whether a quote is just a character.</summary>
    public bool NeverQuotes => json.TryGetProperty("neverQuotes", out _);

    /// <summary>Takes the SKU and the name out of a product's cell.</summary>
    public Regex? Product => Pattern("product");

    /// <summary>What may stand around a bin's code. Such a cell can also name a whole site.</summary>
    public Regex? AroundLocation => Pattern("aroundLocation");

    /// <summary>The rows that need no pick.</summary>
    public IEnumerable<SkipRule> SkipRules => Items(json, "skip").Select(rule => new SkipRule(
        Spelling.Key(rule.GetProperty("column").GetString()!),
        [.. Keys(rule, "when"), .. Keys(rule, "unless")],
        SkipsOthers: rule.TryGetProperty("unless", out _),
        WholeOrder: rule.TryGetProperty("wholeOrder", out _),
        rule.GetProperty("reason").GetString()!));

    /// <summary>The first export whose order, SKU and quantity are among some headers.</summary>
    public static Export? Of(string[] keys) => Array.Find(
        All, export => new[] { Field.Order, Field.Sku, Field.Quantity }.All(field => export.HeadersOf(field).Any(keys.Contains)));

    /// <summary>The keys of a field's headers, the best first. Where there is none, the usual headers serve.</summary>
    public IEnumerable<string> HeadersOf(Field field) => Keys(json.GetProperty("columns"), field.Name);

    /// <summary>Whether a usual header means something else here.</summary>
    public bool Ignores(string key) => Keys(json, "ignore").Contains(key);

    /// <summary>Whether a row without an order has the row above's value of a field.</summary>
    public bool Continues(Field field) => Keys(json, "continues").Contains(Spelling.Key(field.Name));

    private static JsonElement[] Items(JsonElement parent, string name) =>
        parent.TryGetProperty(name, out var list) ? [.. list.EnumerateArray()] : [];

    private static IEnumerable<string> Keys(JsonElement parent, string name) =>
        Items(parent, name).Select(item => Spelling.Key(item.GetString()!));

    private Regex? Pattern(string name) => json.TryGetProperty(name, out var pattern) ? new Regex(pattern.GetString()!) : null;

    /// <param name="Column">The key of the header.</param>
    /// <param name="Values">The keys of some values.</param>
    /// <param name="SkipsOthers">Whether it is the rows without those values that are skipped.</param>
    /// <param name="WholeOrder">Whether one row speaks for all of its order.</param>
    /// <param name="Reason">As the summary words it.</param>
    public sealed record SkipRule(string Column, string[] Values, bool SkipsOthers, bool WholeOrder, string Reason)
    {
        public bool Skips(string cell) => Values.Contains(Spelling.Key(cell)) != SkipsOthers;
    }
}
