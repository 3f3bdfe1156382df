using System.Text.Json;
using System.Text.RegularExpressions;
using Pickwalk.Formats.Input;

namespace Pickwalk.Formats.Tables;

/// <summary>
/// The format in which a known system, such as Shopify, exports orders. It wraps one entry of exports.json.
/// Headers and values are compared by their keys: upper case, without accents, spaces and punctuation.
/// </summary>
internal sealed class ExportFormat(JsonElement json)
{
    private static readonly Field[] IdentifyingFields = [Field.Order, Field.Sku, Field.Quantity];

    private static readonly ExportFormat[] All =
        [.. HeaderNames.LoadResource("exports.json").EnumerateArray().Select(entry => new ExportFormat(entry))];

    /// <summary>The system's name.</summary>
    public string Name => json.GetProperty("name").GetString()!;

    /// <summary>Whether the system never puts quotes around a cell, so that a quote is an ordinary character.</summary>
    public bool NeverQuotes => json.TryGetProperty("neverQuotes", out _);

    /// <summary>Splits a product cell into the groups "sku" and "name", if the system writes both in it.</summary>
    public Regex? ProductPattern => Pattern("productPattern");

    /// <summary>
    /// Matches the prefix or suffix that the system adds to a bin's code, such as "WH/Stock/". A system that does so
    /// may also write the name of a whole site in place of a bin.
    /// </summary>
    public Regex? LocationAffixPattern => Pattern("locationAffixPattern");

    /// <summary>The rules that recognise rows which need no pick.</summary>
    public IEnumerable<SkipRule> SkipRules => Items(json, "skip").Select(rule => new SkipRule(
        Spelling.Key(rule.GetProperty("column").GetString()!),
        [.. Keys(rule, "when"), .. Keys(rule, "unless")],
        SkipsOtherValues: rule.TryGetProperty("unless", out _),
        SkipsWholeOrder: rule.TryGetProperty("wholeOrder", out _),
        rule.GetProperty("reason").GetString()!));

    /// <summary>The first format that matches a table's headers for order, SKU and quantity; null if none.</summary>
    public static ExportFormat? Recognise(string[] headerKeys) => Array.Find(
        All, format => IdentifyingFields.All(field => format.HeaderKeysOf(field).Any(headerKeys.Contains)));

    /// <summary>The system's headers for a field, the best first. If none matches, headers.json is used.</summary>
    public IEnumerable<string> HeaderKeysOf(Field field) => Keys(json.GetProperty("columns"), field.Name);

    /// <summary>Whether a header from headers.json must be ignored, as it means something else here.</summary>
    public bool Ignores(string headerKey) => Keys(json, "ignore").Contains(headerKey);

    /// <summary>Whether a row without an order id takes this field from the row above.</summary>
    public bool FillsDown(Field field) => Keys(json, "fillDown").Contains(Spelling.Key(field.Name));

    private static JsonElement[] Items(JsonElement parent, string name) =>
        parent.TryGetProperty(name, out var list) ? [.. list.EnumerateArray()] : [];

    private static IEnumerable<string> Keys(JsonElement parent, string name) =>
        Items(parent, name).Select(item => Spelling.Key(item.GetString()!));

    private Regex? Pattern(string name) =>
        json.TryGetProperty(name, out var pattern) ? new Regex(pattern.GetString()!) : null;

    /// <summary>Skips the rows that have certain values in a column, such as a status of "cancelled".</summary>
    /// <param name="HeaderKey">The column's header.</param>
    /// <param name="ValueKeys">The values to look for.</param>
    /// <param name="SkipsOtherValues">If true, rows with these values are kept and all others are skipped.</param>
    /// <param name="SkipsWholeOrder">Whether one skipped row causes all rows of its order to be skipped.</param>
    /// <param name="Reason">The reason that the summary gives for the skipped rows.</param>
    public sealed record SkipRule(
        string HeaderKey, string[] ValueKeys, bool SkipsOtherValues, bool SkipsWholeOrder, string Reason)
    {
        public bool Skips(string cell) => ValueKeys.Contains(Spelling.Key(cell)) != SkipsOtherValues;
    }
}
