using System.Text;
using System.Text.Json.Nodes;
using Pickwalk.Formats.Input;

namespace Pickwalk.Formats.Options.Types;

/// <summary>A code page, given by its name.</summary>
internal sealed class EncodingType : OptionType<Encoding>
{
    private const string Expected = "a code page such as windows-1250 or shift_jis";

    public override string Placeholder => "NAME";

    public override Encoding Parse(OptionText text, Func<string, InputFile> open) =>
        TextFile.CodePage(text.Value) ?? throw text.Mismatch(Expected);

    public override Encoding Read(JsonField json, Func<string, InputFile> open) =>
        TextFile.CodePage(json.Text()) ?? throw json.Mismatch(Expected);

    public override JsonObject Schema() => new() { ["type"] = "string" };
}
