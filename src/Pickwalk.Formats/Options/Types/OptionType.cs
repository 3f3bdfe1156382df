using System.Text.Json.Nodes;
using Pickwalk.Formats.Input;

namespace Pickwalk.Formats.Options.Types;

/// <summary>The kind of value that an option takes, as help and the JSON Schemas describe it.</summary>
internal abstract class OptionType
{
    /// <summary>The word that represents the value in the help text, such as <c>FILE</c>.</summary>
    public abstract string Placeholder { get; }

    /// <summary>Whether the flag may be given several times.</summary>
    public virtual bool IsRepeatable => false;

    /// <summary>Whether the value is the name of a file that is read.</summary>
    public virtual bool NamesInputFile => false;

    /// <summary>Always throws. It is passed as the function that opens files when no option can name a file.</summary>
    public static InputFile NoFile(string name) =>
        throw new InvalidOperationException($"An option names the file '{name}', but no way to open it was given.");

    /// <summary>Throws if the text has the wrong type or is out of range. It opens no file.</summary>
    public abstract void Validate(OptionText text);

    /// <summary>The JSON Schema of the value. Only the server's API descriptions use it.</summary>
    public abstract JsonObject Schema();

    /// <summary>A reference to one of the schemas that the server keeps by name, such as <c>Cart</c>.</summary>
    protected static JsonObject SchemaNamed(string name) => new() { ["$ref"] = $"#/components/schemas/{name}" };

    /// <summary>The schema of an object whose field names are chosen by the user.</summary>
    protected static JsonObject MapOf(JsonObject values) => new()
    {
        ["type"] = "object",
        ["additionalProperties"] = values,
    };
}
