using System.Text.Json.Nodes;
using Pickwalk.Formats.Input;
using Pickwalk.Formats.Json;
using Pickwalk.Model;

namespace Pickwalk.Formats.Options.Types;

/// <summary>A warehouse, given by a file name or (in JSON only) inline. Exactly one of the two is not null.</summary>
internal sealed class WarehouseType : OptionType<(InputFile? File, Warehouse? Inline)>
{
    public override string Placeholder => "FILE";

    public override bool NamesInputFile => true;

    public override (InputFile? File, Warehouse? Inline) Parse(OptionText text, Func<string, InputFile> open) =>
        (open(text.Value), null);

    public override (InputFile? File, Warehouse? Inline) Read(JsonField json, Func<string, InputFile> open) =>
        json.IsObject ? (null, WarehouseReader.Read(json)) : (open(json.Text()), null);

    public override JsonObject Schema() =>
        new() { ["oneOf"] = new JsonArray(new JsonObject { ["type"] = "string" }, SchemaNamed("Warehouse")) };
}
