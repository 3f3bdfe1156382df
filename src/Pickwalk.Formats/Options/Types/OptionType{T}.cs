using System.Text.Json;
using Pickwalk.Formats.Input;

namespace Pickwalk.Formats.Options.Types;

/// <summary>
/// A kind of value, and how it is read from text that the user typed and from JSON. A kind that exists in only one of
/// these forms overrides only that method.
/// </summary>
/// <typeparam name="T">The type of the value in C#.</typeparam>
internal abstract class OptionType<T> : OptionType
{
    /// <summary>Reads the value from the command line or a query string.</summary>
    /// <param name="text">What was typed.</param>
    /// <param name="open">Opens a file that the value names.</param>
    public virtual T Parse(OptionText text, Func<string, InputFile> open) =>
        throw new NotSupportedException($"{GetType().Name} has no form as text.");

    public override void Validate(OptionText text)
    {
        if (!NamesInputFile)
        {
            Parse(text, NoFile);
        }
    }

    /// <summary>Reads the value from settings or a problem.</summary>
    /// <param name="json">The value.</param>
    /// <param name="open">Opens a file that the value names.</param>
    public virtual T Read(JsonField json, Func<string, InputFile> open) =>
        throw new NotSupportedException($"{GetType().Name} has no form in JSON.");

    /// <summary>Writes the value as a field, without loss. Only the kinds that rules use need this.</summary>
    public virtual void Write(Utf8JsonWriter json, string name, T value) =>
        throw new NotSupportedException($"{GetType().Name} cannot be written.");
}
