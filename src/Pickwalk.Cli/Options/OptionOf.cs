using System.Collections.Immutable;
using System.CommandLine;
using Pickwalk.Formats.Input;
using static System.FormattableString;

namespace Pickwalk.Cli.Options;

/// <summary>Options whose errors give the value and what is allowed.</summary>
internal static class OptionOf
{
    public static Option<string> Text(string name, string helpName, string description) =>
        new(name) { HelpName = helpName, Description = description };

    /// <summary>An option that may be repeated.</summary>
    public static Option<string[]> Texts(string name, string helpName, string description) =>
        new(name) { HelpName = helpName, Description = description };

    public static Option<T?> Choice<T>(string name, string description)
        where T : struct, Enum =>
        Parsed(name, string.Join('|', EnumNames.All<T>()), description, EnumNames.Parse<T>, "one of: " + string.Join(", ", EnumNames.All<T>()));

    public static Option<long?> WholeNumber(string name, string description, long least, long most) => Parsed(
        name,
        "N",
        description,
        text => Whole(text, least, most),
        "a whole number" + Range(least, most));

    /// <summary>A list such as 10,20. It comes out ascending, with each number once.</summary>
    public static Option<ImmutableArray<long>?> WholeNumbers(
        string name, string description, long least, long most) => Parsed<ImmutableArray<long>>(
        name,
        "N,N",
        description,
        text => text.Split(',').Select(part => Whole(part, least, most)).ToArray() is var all && all.Contains(null)
            ? null
            : [.. all.OfType<long>().Distinct().Order()],
        $"whole numbers{Range(least, most)}, with commas between them");

    public static Option<double?> PositiveNumber(string name, string description, decimal most) =>
        Parsed(
            name,
            "X",
            description,
            text => Numbers.Parse(text) is > 0 and var value && value <= most ? (double?)value : null,
            Invariant($"a number above 0, up to {most:N0}"));

    public static Option<double?> Number(string name, string description) =>
        Parsed(name, "X", description, text => Numbers.Parse(text) is >= 0 and var value ? (double?)value : null, "a number of 0 or more");

    public static Option<TimeSpan?> Seconds(string name, string description) => Parsed(
        name,
        "SECONDS",
        description,
        text => Numbers.Parse(text) is > 0 and <= 1e9m and var value ? (TimeSpan?)TimeSpan.FromSeconds((double)value) : null,
        "a number of seconds above 0, such as 10 or 0.5");

    private static long? Whole(string text, long least, long most) =>
        Numbers.Parse(text) is { } value && decimal.IsInteger(value) && value >= least && value <= most ? (long)value : null;

    private static string Range(long least, long most) =>
        most < long.MaxValue ? Invariant($" from {least} to {most}") : least == 0 ? " of 0 or more" : "";

    private static Option<T?> Parsed<T>(string name, string helpName, string description, Func<string, T?> parse, string wanted)
        where T : struct => new(name)
        {
            HelpName = helpName,
            Description = description,
            CustomParser = result =>
            {
                var value = parse(result.Tokens[0].Value);
                if (value is null)
                {
                    result.AddError($"{name} is {InputException.Quote(result.Tokens[0].Value)}. Give {wanted}.");
                }

                return value;
            },
        };
}
