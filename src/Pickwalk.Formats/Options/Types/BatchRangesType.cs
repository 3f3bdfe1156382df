using System.Globalization;
using System.Text.Json.Nodes;
using Pickwalk.Formats.Input;
using Pickwalk.Model;

namespace Pickwalk.Formats.Options.Types;

/// <summary>Batch numbers such as <c>1-4,7</c>. A single number is also a range. It has no JSON form.</summary>
internal sealed class BatchRangesType : OptionType<(int First, int Last)[]>
{
    public override string Placeholder => "BATCHES";

    public override bool IsRepeatable => true;

    public override (int First, int Last)[] Parse(OptionText text, Func<string, InputFile> open) =>
        [.. text.Value.Split(',', StringSplitOptions.TrimEntries).Select(range => ParseRange(text, range))];

    public override JsonObject Schema() => new() { ["type"] = "string" };

    private static (int First, int Last) ParseRange(OptionText text, string range)
    {
        string[] ends = range.Split('-');
        if (ends.Length <= 2
            && int.TryParse(ends[0], CultureInfo.InvariantCulture, out int first)
            && int.TryParse(ends[^1], CultureInfo.InvariantCulture, out int last)
            && first > 0
            && last >= first)
        {
            return (first, last);
        }

        throw text.Error(
            DiagnosticCodes.InvalidValue,
            $"has {InputException.Quote(range)}.",
            "Give batch numbers, such as 1-4,7.");
    }
}
