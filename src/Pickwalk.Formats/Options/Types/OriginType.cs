using System.Text.Json;
using System.Text.Json.Nodes;
using Pickwalk.Formats.Input;
using Pickwalk.Formats.Json;

namespace Pickwalk.Formats.Options.Types;

/// <summary>A plan's start, as a date and time with its offset from UTC. It exists only in JSON.</summary>
internal sealed class OriginType : OptionType<DateTimeOffset>
{
    public override string Placeholder => "TIME";

    public override DateTimeOffset Read(JsonField json, Func<string, InputFile> open) => ClockJson.ReadOrigin(json);

    public override void Write(Utf8JsonWriter json, string name, DateTimeOffset value) =>
        json.WriteString(name, ClockJson.FormatOrigin(value));

    public override JsonObject Schema() => new() { ["type"] = "string", ["format"] = "date-time" };
}
