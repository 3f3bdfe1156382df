using System.Text.Json.Nodes;
using Pickwalk.Formats.Input;
using static System.FormattableString;

namespace Pickwalk.Formats.Options.Types;

/// <summary>
/// A time as people type it, such as <c>08:00</c> or <c>+45min</c>. It stays text, because its meaning depends on the
/// plan's start. In JSON, a number is seconds from that start.
/// </summary>
internal sealed class StartTimeType : OptionType<string>
{
    public override string Placeholder => "TIME";

    /// <summary>Whether a number of seconds will be rounded, because it has more than two decimals.</summary>
    public static bool NeedsRounding(JsonField seconds) => decimal.Round(seconds.Decimal(), 2) != seconds.Decimal();

    public override string Parse(OptionText text, Func<string, InputFile> open) => text.Value;

    public override string Read(JsonField json, Func<string, InputFile> open) =>
        json.IsNumber ? Invariant($"+{json.Seconds().TotalSeconds:0.##}s") : json.Text();

    public override JsonObject Schema() => SchemaNamed("Time");
}
