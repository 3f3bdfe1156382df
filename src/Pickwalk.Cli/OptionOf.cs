using System.CommandLine;
using Pickwalk.Formats;

namespace Pickwalk.Cli;

/// <summary>Options whose errors give the value and what is allowed.</summary>
internal static class OptionOf
{
    public static Option<T?> Choice<T>(string name, string description)
        where T : struct, Enum =>
        Parsed(name, string.Join('|', Names.All<T>()), description, Names.Parse<T>, "one of: " + string.Join(", ", Names.All<T>()));

    public static Option<long?> WholeNumber(string name, string description, long least, long most) => Parsed(
        name,
        "N",
        description,
        text => Numbers.Parse(text) is { } value && decimal.IsInteger(value) && value >= least && value <= most ? (long?)value : null,
        most == long.MaxValue ? (least == 0 ? "a whole number of 0 or more" : "a whole number") : $"a whole number from {least} to {most}");

    public static Option<TimeSpan?> Seconds(string name, string description) => Parsed(
        name,
        "SECONDS",
        description,
        text => Numbers.Parse(text) is > 0 and <= 1e9m and var value ? (TimeSpan?)TimeSpan.FromSeconds((double)value) : null,
        "a number of seconds above 0, such as 10 or 0.5");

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
