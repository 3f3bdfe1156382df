using System.Text.Json;
using Pickwalk.Formats.Input;

namespace Pickwalk.Formats.Tables;

/// <summary>
/// The words of headers.json in several languages: the usual headers of each field, and the cell values that mean
/// "yes", "no", "totals" or a priority.
/// </summary>
internal static class HeaderNames
{
    // Ranks[meaning][key] is how well a word matches a meaning such as "sku". The best rank is 0.
    private static readonly Dictionary<string, Dictionary<string, int>> Ranks =
        LoadResource("headers.json").EnumerateObject().ToDictionary(entry => entry.Name, entry => RanksIn(entry.Value));

    /// <summary>Parses a JSON file that is embedded in this assembly.</summary>
    public static JsonElement LoadResource(string name)
    {
        using var stream = typeof(HeaderNames).Assembly.GetManifestResourceStream(name)!;
        using var document = JsonDocument.Parse(stream, JsonSyntax.DocumentOptions);
        return document.RootElement.Clone();
    }

    /// <summary>How well a word matches a meaning. The best rank is 0, and null means no match.</summary>
    /// <param name="meaning">An entry of headers.json, such as "sku" or "yes".</param>
    /// <param name="key">The word in upper case, without accents, spaces and punctuation.</param>
    public static int? Rank(string meaning, string key) =>
        Ranks.TryGetValue(meaning, out var words) && words.TryGetValue(key, out int rank) ? rank : null;

    /// <summary>Whether a text is one of the words for a meaning, as "ja" is for "yes".</summary>
    public static bool Means(string meaning, string text) => Rank(meaning, Spelling.Key(text)) is not null;

    // An entry is a list of lists of patterns. The index of the inner list is the rank.
    private static Dictionary<string, int> RanksIn(JsonElement entry)
    {
        Dictionary<string, int> ranks = [];
        foreach (var (rank, patterns) in entry.EnumerateArray().Index())
        {
            foreach (string key in patterns.EnumerateArray().SelectMany(pattern => Expand(pattern.GetString()!)))
            {
                ranks.TryAdd(key, rank);
            }
        }

        return ranks;
    }

    // Expands a pattern such as "order {no,id}" into the keys ORDERNO and ORDERID.
    private static IEnumerable<string> Expand(string pattern) =>
        pattern.Split(['{', '}'], 3) is [var before, var choices, var after]
            ? choices.Split(',').SelectMany(choice => Expand(before + choice + after))
            : [Spelling.Key(pattern)];
}
