using System.Text.Json;
using System.Text.Json.Nodes;
using Pickwalk.Formats.Input;
using Pickwalk.Formats.Json;

namespace Pickwalk.Formats.Options.Types;

/// <summary>A time zone, given by its IANA id.</summary>
internal sealed class TimeZoneType : OptionType<TimeZoneInfo>
{
    public override string Placeholder => "ID";

    public override TimeZoneInfo Parse(OptionText text, Func<string, InputFile> open) =>
        ClockJson.FindTimeZone(text.Value)
        ?? throw text.Mismatch("a time zone that this machine knows, such as Europe/Berlin");

    public override TimeZoneInfo Read(JsonField json, Func<string, InputFile> open) => ClockJson.ReadTimeZone(json);

    public override void Write(Utf8JsonWriter json, string name, TimeZoneInfo value) =>
        ClockJson.WriteTimeZone(json, name, value);

    public override JsonObject Schema() => SchemaNamed("TimeZone");
}
