using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace Pickwalk.Model;

/// <summary>A template such as <c>{aisle}-{bay}-{*}</c>, which extracts the numbers from a location code.</summary>
internal sealed partial class CodePattern
{
    private const string Field = "locationCode";
    private const int MaxTemplateLength = 200;
    private const int MaxWildcards = 4;
    private const int MaxCodeLength = 100;

    private readonly Lazy<Regex> regex;

    public CodePattern(string template)
    {
        Template = Require.Text(template, "location code pattern", Field);
        var parts = Parts().Matches(template).ToArray();
        if (parts.FirstOrDefault(part => part.Groups["bad"].Success) is { } bad)
        {
            throw Invalid(
                $"The pattern '{template}' contains '{bad.Value}'.",
                $"Use {{aisle}}, {{bay}}, {{number}} and {{*}}, or as in {{bay:2}}.");
        }

        var fields = parts.Select(NameOf).Where(name => name is not ("" or "*"));
        string names = string.Join(' ', fields.Order(StringComparer.Ordinal));
        if (names is not ("aisle bay" or "number"))
        {
            throw Invalid(
                $"The pattern '{template}' does not identify a location.",
                $"Use {{aisle}} and {{bay}} once each, or {{number}} alone.");
        }

        // These limits, with the one on a code's length, keep the regular expression from backtracking for long.
        int wildcards = parts.Count(part => NameOf(part) == "*" && IsOpenEnded(part));
        if (template.Length > MaxTemplateLength || wildcards > MaxWildcards)
        {
            throw Invalid(
                $"The pattern '{template}' is too long.",
                $"Use at most {MaxTemplateLength} characters and {MaxWildcards} times {{*}}.");
        }

        IsNumbered = names == "number";
        regex = new(() => new Regex(
            ToRegexPattern(parts), RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.Singleline));
    }

    public string Template { get; }

    /// <summary>Whether a code is one running number, rather than an aisle and a bay.</summary>
    public bool IsNumbered { get; }

    /// <summary>
    /// The numbers in a code, or null if it does not follow the pattern. Letters count as in a spreadsheet: A is 1, AA
    /// is 27.
    /// </summary>
    public (long Aisle, long Bay, long Number)? Read(string code) =>
        code.Length <= MaxCodeLength && regex.Value.Match(code) is { Success: true, Groups: var groups }
            ? (ValueOf(groups["aisle"].ValueSpan),
                ValueOf(groups["bay"].ValueSpan),
                ValueOf(groups["number"].ValueSpan))
            : null;

    /// <summary>
    /// The number that a run of digits or letters stands for. It is capped, so that it cannot overflow.
    /// </summary>
    public static long ValueOf(ReadOnlySpan<char> text)
    {
        long value = 0;
        foreach (char c in text)
        {
            long next =
                char.IsAsciiDigit(c) ? (value * 10) + c - '0' : (value * 26) + char.ToUpperInvariant(c) - 'A' + 1;
            value = Math.Min(next, long.MaxValue / 100);
        }

        return value;
    }

    private static string ToRegexPattern(Match[] parts)
    {
        var pattern = new StringBuilder(@"\A");
        for (int i = 0; i < parts.Length; i++)
        {
            string name = NameOf(parts[i]);
            string count = IsOpenEnded(parts[i]) ? (name == "*" ? "*" : "+") : $"{{{parts[i].Groups["width"].Value}}}";

            // Two fields without widths are told apart only by a change between digits and letters, as in A12.
            bool mustStartRun = IsOpenEnded(parts[i]) && i > 0 && IsOpenEnded(parts[i - 1]);
            string Run(string characters) => (mustStartRun ? $"(?<!{characters})" : "") + characters + count;
            pattern.Append(name switch
            {
                "" => Regex.Escape(parts[i].Value),
                "*" => "." + count,
                "number" => $"(?<number>{Run("[0-9]")})",
                _ => $"(?<{name}>{Run("[0-9]")}|{Run("[a-z]")})",
            });
        }

        return pattern.Append(@"\z").ToString();
    }

    private static string NameOf(Match part) => part.Groups["name"].Value.ToLower(CultureInfo.InvariantCulture);

    // Whether a part is a field without a fixed width.
    private static bool IsOpenEnded(Match part) => part.Groups["name"].Success && !part.Groups["width"].Success;

    [GeneratedRegex(
        @"\{(?<name>aisle|bay|number|\*)(:(?<width>[1-9][0-9]?))?\}|[^{}]+|(?<bad>\{[^{}]*\}?|\})",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Parts();

    private InvalidProblemException Invalid(FormattableString message, FormattableString remedy) =>
        Require.Invalid(Field, Template, message, remedy);
}
