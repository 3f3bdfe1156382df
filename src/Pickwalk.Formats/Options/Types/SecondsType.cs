using System.Text.Json;
using System.Text.Json.Nodes;
using Pickwalk.Formats.Input;
using Pickwalk.Formats.Output;

namespace Pickwalk.Formats.Options.Types;

/// <summary>A length of time, given as a number of seconds within a range.</summary>
internal sealed class SecondsType : OptionType<TimeSpan>
{
    private const decimal SecondsPerDay = 86_400;
    private const decimal SecondsPerCentury = 36_525 * SecondsPerDay;

    private SecondsType()
    {
    }

    /// <summary>A time limit.</summary>
    public static SecondsType TimeLimit { get; } = new()
    {
        Max = 1e9m,
        ExcludesMin = true,
        Expected = "a number of seconds above 0, such as 10 or 0.5",
    };

    /// <summary>How long a piece of work takes. As text, it may have a unit, as in <c>1.5min</c>.</summary>
    public static SecondsType WorkTime { get; } = new()
    {
        Max = SecondsPerDay,
        AllowsUnit = true,
        Expected = "a number of seconds from 0 to 86,400",
    };

    /// <summary>A time before or after the plan's start.</summary>
    public static SecondsType FromPlanStart { get; } = new()
    {
        Min = -SecondsPerCentury,
        Max = SecondsPerCentury,
        Expected = "a number of seconds from the plan's start, up to 100 years",
    };

    public override string Placeholder => "SECONDS";

    private decimal Min { get; init; }

    private decimal Max { get; init; }

    private bool ExcludesMin { get; init; }

    private bool AllowsUnit { get; init; }

    private string Expected { get; init; } = "";

    public override TimeSpan Parse(OptionText text, Func<string, InputFile> open) =>
        ToTimeIfInRange(AllowsUnit ? Units.Time.Parse(text.Value) : Numbers.Parse(text.Value))
        ?? throw text.Mismatch(Expected);

    public override TimeSpan Read(JsonField json, Func<string, InputFile> open) =>
        ToTimeIfInRange(json.IsNumber ? json.Decimal() : null) ?? throw json.Mismatch(Expected);

    public override void Write(Utf8JsonWriter json, string name, TimeSpan value) => json.WriteSeconds(name, value);

    public override JsonObject Schema() => new()
    {
        ["type"] = "number",
        [ExcludesMin ? "exclusiveMinimum" : "minimum"] = Min,
        ["maximum"] = Max,
    };

    private TimeSpan? ToTimeIfInRange(decimal? number) =>
        number is { } seconds && (ExcludesMin ? seconds > Min : seconds >= Min) && seconds <= Max
            ? TimeSpan.FromTicks((long)(seconds * TimeSpan.TicksPerSecond))
            : null;
}
