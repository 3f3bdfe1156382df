using System.Text.Json;
using System.Text.Json.Nodes;
using Pickwalk.Formats.Input;

namespace Pickwalk.Formats.Options.Types;

/// <summary>One of the values of an enumeration, by a name such as <c>largest-gap</c>.</summary>
internal sealed class ChoiceType<T> : OptionType<T>
    where T : struct, Enum
{
    // It is cached, because several commands use it and finding the names needs reflection.
    public override string Placeholder => field ??= string.Join('|', EnumNames.All<T>());

    public override T Parse(OptionText text, Func<string, InputFile> open) =>
        EnumNames.Parse<T>(text.Value) ?? throw text.Mismatch("one of: " + string.Join(", ", EnumNames.All<T>()));

    public override T Read(JsonField json, Func<string, InputFile> open) => json.Choice<T>();

    public override void Write(Utf8JsonWriter json, string name, T value) =>
        json.WriteString(name, EnumNames.Of(value));

    public override JsonObject Schema() =>
        new() { ["enum"] = new JsonArray([.. EnumNames.All<T>().Select(name => JsonValue.Create(name))]) };
}
