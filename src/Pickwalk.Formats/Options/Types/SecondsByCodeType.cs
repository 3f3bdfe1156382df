using System.Text.Json;
using System.Text.Json.Nodes;
using Pickwalk.Formats.Input;
using Pickwalk.Formats.Json;

namespace Pickwalk.Formats.Options.Types;

/// <summary>A map from product or location codes to work times. It exists only in JSON.</summary>
internal sealed class SecondsByCodeType : OptionType<IReadOnlyDictionary<string, TimeSpan>>
{
    public override string Placeholder => "TIMES";

    public override IReadOnlyDictionary<string, TimeSpan> Read(JsonField json, Func<string, InputFile> open) =>
        json.Map(time => SecondsType.WorkTime.Read(time, open));

    public override void Write(Utf8JsonWriter json, string name, IReadOnlyDictionary<string, TimeSpan> value)
    {
        json.WriteStartObject(name);
        foreach (var (code, time) in value)
        {
            SecondsType.WorkTime.Write(json, ExactValues.Validated(code), time);
        }

        json.WriteEndObject();
    }

    public override JsonObject Schema() => MapOf(SecondsType.WorkTime.Schema());
}
