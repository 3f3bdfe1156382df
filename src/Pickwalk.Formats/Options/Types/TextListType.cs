using System.Text.Json.Nodes;
using Pickwalk.Formats.Input;

namespace Pickwalk.Formats.Options.Types;

/// <summary>One or more texts: a repeated flag, or in JSON a text or a list of texts.</summary>
internal sealed class TextListType(string placeholder) : OptionType<IReadOnlyList<string>>
{
    public override string Placeholder => placeholder;

    public override bool IsRepeatable => true;

    public override IReadOnlyList<string> Parse(OptionText text, Func<string, InputFile> open) => text.Values;

    public override IReadOnlyList<string> Read(JsonField json, Func<string, InputFile> open) =>
        json.OneOrMany(item => item.Text());

    public override JsonObject Schema()
    {
        var list = new JsonObject { ["type"] = "array", ["items"] = SchemaNamed("Code") };
        return new JsonObject { ["oneOf"] = new JsonArray(SchemaNamed("Code"), list) };
    }
}
