using System.Text.Json;
using Pickwalk.Formats.Input;

namespace Pickwalk.Formats.Tables;

/// <summary>The words of headers.json.</summary>
internal static class HeaderNames
{
    private static readonly Dictionary<string, Dictionary<string, int>> Ranks = Load("headers.json").EnumerateObject().ToDictionary(
        entry => entry.Name,
        entry => entry.Value.EnumerateArray()
            .SelectMany((names, rank) => names.EnumerateArray().SelectMany(name => Expand(name.GetString()!)).Select(key => (key, rank)))
            .DistinctBy(name => name.key)
            .ToDictionary());

    public static JsonElement Load(string resource)
    {
        using var stream = typeof(HeaderNames).Assembly.GetManifestResourceStream(resource)!;
        using var document = JsonDocument.Parse(stream, JsonField.Lenient);
        return document.RootElement.Clone();
    }

    /// <summary>How surely a <see cref="Spelling.Key"/> is a word for something, from 0 for the surest; null if it is none.</summary>
    public static int? Rank(string meaning, string key) =>
        Ranks.TryGetValue(meaning, out var words) && words.TryGetValue(key, out int rank) ? rank : null;

    public static bool Means(string meaning, string text) => Rank(meaning, Spelling.Key(text)) is not null;

    private static IEnumerable<string> Expand(string pattern) => pattern.Split(['{', '}'], 3) is [var head, var choices, var tail]
        ? choices.Split(',').SelectMany(choice => Expand(head + choice + tail))
        : [Spelling.Key(pattern)];
}
