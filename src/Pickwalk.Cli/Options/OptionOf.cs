using System.Collections.Immutable;
using System.CommandLine;
using Pickwalk.Formats.Input;
using Pickwalk.Formats.Options.Types;

namespace Pickwalk.Cli.Options;

/// <summary>
/// Makes flags that belong to a single command, and do not exist in the settings or the API. Their error messages
/// show the given value and what is allowed.
/// </summary>
internal static class OptionOf
{
    public static Option<string> Text(string name, string helpName, string description) =>
        new(name) { HelpName = helpName, Description = description };

    /// <summary>A flag that may be repeated.</summary>
    public static Option<string[]> Texts(string name, string helpName, string description) =>
        new(name) { HelpName = helpName, Description = description };

    public static Option<T?> Choice<T>(string name, string description)
        where T : struct, Enum => OfType(name, description, new ChoiceType<T>());

    public static Option<long?> WholeNumber(string name, string description, long min, long max) =>
        OfType(name, description, new WholeNumberType(min, max));

    public static Option<double?> PositiveNumber(string name, string description, double max) =>
        OfType(name, description, NumberType.Positive(max));

    public static Option<TimeSpan?> Seconds(string name, string description) =>
        OfType(name, description, SecondsType.TimeLimit);

    /// <summary>A list such as 10,20. The result is ascending, and has each number once.</summary>
    public static Option<ImmutableArray<long>?> WholeNumbers(string name, string description, long min, long max)
    {
        var type = new WholeNumberType(min, max);
        ImmutableArray<long> ParseList(OptionText text)
        {
            var numbers = text.Value.Split(',').Select(part => type.TryParse(part)
                ?? throw text.Mismatch($"whole numbers{type.RangeInWords}, with commas between them"));
            return [.. numbers.Distinct().Order()];
        }

        return WithParser(name, "N,N", description, ParseList);
    }

    private static Option<T?> OfType<T>(string name, string description, OptionType<T> type)
        where T : struct =>
        WithParser(name, type.Placeholder, description, text => type.Parse(text, OptionType.NoFile));

    private static Option<T?> WithParser<T>(string name, string helpName, string description, Func<OptionText, T> parse)
        where T : struct => new(name)
        {
            HelpName = helpName,
            Description = description,
            CustomParser = result =>
            {
                try
                {
                    return parse(new OptionText(name, [result.Tokens[0].Value]));
                }
                catch (InputException error)
                {
                    result.AddError(error.Message);
                    return null;
                }
            },
        };
}
