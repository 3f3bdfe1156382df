using System.Text.Json;
using System.Text.Json.Nodes;
using Pickwalk.Formats.Input;
using Pickwalk.Formats.Json;

namespace Pickwalk.Formats.Options.Types;

/// <summary>A limit for each measure, such as weight: <c>volume=40,weight=12kg</c>, or an object in JSON.</summary>
/// <param name="example">A valid value, for error messages.</param>
internal sealed class LimitsType(string example) : OptionType<IReadOnlyDictionary<string, decimal>>
{
    public override string Placeholder => "LIMITS";

    public override bool IsRepeatable => true;

    /// <summary>Parses the amount that the user gave for a measure. A weight or a volume may have a unit.</summary>
    public static decimal ParseAmount(OptionText text, string measure, string amount, string example) =>
        Units.Of(measure).Parse(amount) ?? throw text.Error(
            InputCodes.NotANumber,
            $"has {InputException.Quote(amount)} for {measure}.",
            $"Give a number, as in {example}.");

    public override IReadOnlyDictionary<string, decimal> Parse(OptionText text, Func<string, InputFile> open) =>
        text.Pairs(example).ToDictionary(pair => pair.Key, pair => ParseAmount(text, pair.Key, pair.Value, example));

    public override IReadOnlyDictionary<string, decimal> Read(JsonField json, Func<string, InputFile> open) =>
        json.Map(limit => limit.Decimal());

    public override void Write(Utf8JsonWriter json, string name, IReadOnlyDictionary<string, decimal> value) =>
        json.WriteExactAmounts(name, value);

    public override JsonObject Schema() => SchemaNamed("Amounts");
}
