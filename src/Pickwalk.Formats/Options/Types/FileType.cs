using System.Text.Json.Nodes;
using Pickwalk.Formats.Input;

namespace Pickwalk.Formats.Options.Types;

/// <summary>An input file, given by its name.</summary>
internal sealed class FileType(string placeholder = "FILE") : OptionType<InputFile>
{
    public override string Placeholder => placeholder;

    public override bool NamesInputFile => true;

    public override InputFile Parse(OptionText text, Func<string, InputFile> open) => open(text.Value);

    public override InputFile Read(JsonField json, Func<string, InputFile> open) => open(json.Text());

    public override JsonObject Schema() => new() { ["type"] = "string" };
}
