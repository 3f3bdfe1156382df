using Pickwalk.Formats.Options.Types;

namespace Pickwalk.Formats.Options;

/// <summary>
/// The single declaration of an option. The command line's flag and its help, the field in settings and in a problem,
/// the HTTP query parameter and the JSON Schemas are all derived from it.
/// </summary>
internal abstract class OptionDeclaration
{
    /// <summary>
    /// The path of its field in JSON, such as <c>rules.timing.speed</c>; null if only the command line has it.
    /// A search option has the same name in a query string.
    /// </summary>
    public string? Name { get; init; }

    /// <summary>Its flag on the command line, such as <c>--speed</c>; null if only JSON has it.</summary>
    public string? Flag { get; init; }

    /// <summary>What it means, for help and the schemas. It has no full stop at the end.</summary>
    public required string Description { get; init; }

    /// <summary>The value that applies if it is not given, as it would be typed.</summary>
    public string? Default { get; init; }

    /// <summary>A description of the default, for an option whose default is not a fixed value.</summary>
    public string? DefaultInWords { get; init; }

    /// <summary>The kind of value that it takes, with its range.</summary>
    public abstract OptionType Type { get; }
}
