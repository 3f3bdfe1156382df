using System.Text.RegularExpressions;
using Pickwalk.Cli.Output;
using Pickwalk.Formats.Input;

namespace Pickwalk.Cli.Options;

/// <summary>Option values such as order=Ref,sku=Thing.</summary>
internal static partial class Pairs
{
    /// <param name="option">The option's name.</param>
    /// <param name="values">Each time that it was given.</param>
    /// <param name="example">For messages.</param>
    /// <param name="unnamed">The name of a value that has none; null if that is an error.</param>
    public static Dictionary<string, string> Parse(string option, string[]? values, string example, string? unnamed = null)
    {
        Dictionary<string, string> pairs = new(StringComparer.OrdinalIgnoreCase);
        foreach (string pair in (values ?? []).SelectMany(value => Separator().Split(value)))
        {
            var (name, value) = pair.Split('=', 2, StringSplitOptions.TrimEntries) is [var key, var rest] ? (key, rest) : (unnamed, pair);
            if (name is null || !pairs.TryAdd(name, value))
            {
                throw new UsageException(name is null
                    ? $"{option} has {InputException.Quote(pair)}. Write each part as name=value, such as {example}."
                    : $"{option} gives {InputException.Quote(name)} twice. Keep one.");
            }
        }

        return pairs;
    }

    // A comma parts two pairs only if a name follows, so that a header can have one in it.
    [GeneratedRegex(@",(?=\s*[\w.\- ]+=)")]
    private static partial Regex Separator();
}
