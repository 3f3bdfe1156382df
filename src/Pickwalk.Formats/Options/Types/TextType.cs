using System.Text.Json.Nodes;
using Pickwalk.Formats.Input;

namespace Pickwalk.Formats.Options.Types;

/// <summary>Any text, such as a location's code.</summary>
internal sealed class TextType(string placeholder) : OptionType<string>
{
    public override string Placeholder => placeholder;

    public override string Parse(OptionText text, Func<string, InputFile> open) => text.Value;

    public override string Read(JsonField json, Func<string, InputFile> open) => json.Text();

    public override JsonObject Schema() => SchemaNamed("Code");
}
