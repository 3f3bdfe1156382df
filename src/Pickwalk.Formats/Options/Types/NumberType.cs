using System.Globalization;
using System.Text.Json;
using System.Text.Json.Nodes;
using Pickwalk.Formats.Input;
using static System.FormattableString;

namespace Pickwalk.Formats.Options.Types;

/// <summary>A number within a range.</summary>
internal sealed class NumberType : OptionType<double>
{
    private readonly double min;
    private readonly double max;
    private readonly bool includesMin;

    private NumberType(double min, double max, bool includesMin)
    {
        this.min = min;
        this.max = max;
        this.includesMin = includesMin;
    }

    public override string Placeholder => "X";

    private string Expected => includesMin
        ? Invariant($"a number from {min:0.######} to {max:N0}")
        : Invariant($"a number above {min}, up to {max:N0}");

    /// <summary>A number from <paramref name="min"/> to <paramref name="max"/>, both included.</summary>
    public static NumberType Between(double min, double max) => new(min, max, includesMin: true);

    /// <summary>A number above 0, up to and including <paramref name="max"/>.</summary>
    public static NumberType Positive(double max) => new(0, max, includesMin: false);

    public override double Parse(OptionText text, Func<string, InputFile> open) =>
        double.TryParse(text.Value, NumberStyles.Float, CultureInfo.InvariantCulture, out double value)
        && IsInRange(value)
            ? value
            : throw text.Mismatch(Expected);

    public override double Read(JsonField json, Func<string, InputFile> open) =>
        json.IsNumber && IsInRange(json.Double()) ? json.Double() : throw json.Mismatch(Expected);

    public override void Write(Utf8JsonWriter json, string name, double value) => json.WriteNumber(name, value);

    public override JsonObject Schema() => new()
    {
        ["type"] = "number",
        [includesMin ? "minimum" : "exclusiveMinimum"] = min,
        ["maximum"] = max,
    };

    private bool IsInRange(double value) => (includesMin ? value >= min : value > min) && value <= max;
}
