using System.Text.RegularExpressions;
using Pickwalk.Formats.Input;
using Pickwalk.Model;

namespace Pickwalk.Formats.Options.Types;

/// <summary>An option as it was typed on the command line or in a query string.</summary>
/// <param name="Name">How it was named there, such as <c>--time-limit</c> or <c>timeLimit</c>.</param>
/// <param name="Values">One value for each time that it was given.</param>
internal sealed partial record OptionText(string Name, IReadOnlyList<string> Values)
{
    /// <summary>All values as one text, with commas between them.</summary>
    public string Value => string.Join(',', Values);

    /// <summary>The error for a value of the wrong type or range.</summary>
    /// <param name="expected">What is allowed, such as "a whole number".</param>
    public InputException Mismatch(string expected) =>
        Error(DiagnosticCodes.InvalidValue, $"is {InputException.Quote(Value)}.", $"Give {expected}.");

    /// <summary>The error for a value that the problem model's validation has refused.</summary>
    public InputException Refusal(InvalidProblemException cause) => Error(
        cause.Diagnostic.Code,
        $"is {InputException.Quote(Value)}. {cause.Diagnostic.Message}",
        cause.Diagnostic.Remedy);

    /// <summary>An error about this option.</summary>
    /// <param name="code">The diagnostic's code.</param>
    /// <param name="complaint">The rest of a sentence that begins with the option's name.</param>
    /// <param name="remedy">What the user can do about it.</param>
    public InputException Error(string code, string complaint, string? remedy) =>
        Error(new ValueFault(code, complaint, remedy is null ? null : (MessageText)remedy));

    /// <summary>An error about this option, whose text may mention other options.</summary>
    public InputException Error(ValueFault fault)
    {
        var error =
            FilePosition.InSetting(Name).Error(fault.Code, $"{Name} {fault.MessageAfterValue}", fault.Remedy, Value);
        bool isFlag = Name.StartsWith("--", StringComparison.Ordinal);
        return new InputException(isFlag ? error : error.For(Audience.Server));
    }

    /// <summary>Splits values such as <c>order=Ref,sku=Item</c> into pairs. Names ignore letter case.</summary>
    /// <param name="example">A valid value, for error messages.</param>
    /// <param name="defaultName">The name to use for a part without <c>=</c>; null if such a part is an error.</param>
    public Dictionary<string, string> Pairs(string example, string? defaultName = null)
    {
        Dictionary<string, string> pairs = new(StringComparer.OrdinalIgnoreCase);
        foreach (string part in Values.SelectMany(value => PairSeparator().Split(value)))
        {
            string[] sides = part.Split('=', 2, StringSplitOptions.TrimEntries);
            string name = sides.Length == 2 ? sides[0] : defaultName ?? throw Error(
                DiagnosticCodes.InvalidValue,
                $"has {InputException.Quote(part)}.",
                $"Write each part as name=value, such as {example}.");
            if (!pairs.TryAdd(name, sides.Length == 2 ? sides[1] : part))
            {
                throw Error(DiagnosticCodes.RepeatedName, $"gives {InputException.Quote(name)} twice.", "Keep one.");
            }
        }

        return pairs;
    }

    // A comma separates two pairs only if a name and "=" follow, so that a column header can contain a comma.
    [GeneratedRegex(@",(?=\s*[\w.\- ]+=)")]
    private static partial Regex PairSeparator();
}
