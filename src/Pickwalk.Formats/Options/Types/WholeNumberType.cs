using System.Text.Json;
using System.Text.Json.Nodes;
using Pickwalk.Formats.Input;
using static System.FormattableString;

namespace Pickwalk.Formats.Options.Types;

/// <summary>A whole number from <paramref name="min"/> to <paramref name="max"/>.</summary>
internal sealed class WholeNumberType(long min = long.MinValue, long max = long.MaxValue) : OptionType<long>
{
    public override string Placeholder => "N";

    /// <summary>The range in words, with a space in front; empty if there is no limit.</summary>
    public string RangeInWords => (min, max) switch
    {
        (long.MinValue, long.MaxValue) => "",
        (_, long.MaxValue) => Invariant($" of {min} or more"),
        _ => Invariant($" from {min} to {max}"),
    };

    private string Expected => "a whole number" + RangeInWords;

    /// <summary>The number in a text; null if it is not a whole number in the range.</summary>
    public long? TryParse(string text) => ToLongIfInRange(Numbers.Parse(text));

    public override long Parse(OptionText text, Func<string, InputFile> open) =>
        TryParse(text.Value) ?? throw text.Mismatch(Expected);

    public override long Read(JsonField json, Func<string, InputFile> open) =>
        ToLongIfInRange(json.IsNumber ? json.Decimal() : null) ?? throw json.Mismatch(Expected);

    public override void Write(Utf8JsonWriter json, string name, long value) => json.WriteNumber(name, value);

    public override JsonObject Schema()
    {
        var schema = new JsonObject { ["type"] = "integer" };
        if (min > long.MinValue)
        {
            schema["minimum"] = min;
        }

        if (max < long.MaxValue)
        {
            schema["maximum"] = max;
        }

        return schema;
    }

    private long? ToLongIfInRange(decimal? number) =>
        number is { } value && decimal.IsInteger(value) && value >= min && value <= max ? (long)value : null;
}
