using Pickwalk.Formats.Input;

namespace Pickwalk.Formats.Times;

/// <summary>What a file's times show about those among them that could be read in two ways.</summary>
/// <param name="Dates">Whether the day or the month comes first.</param>
/// <param name="MeansDurations">Whether 14h is 14 hours from the start, rather than two o'clock; null if nothing shows it.</param>
internal readonly record struct DateConventions(DateOrder Dates, bool? MeansDurations = null)
{
    public static DateConventions Of(IEnumerable<TypedTime?> cells, DateOrder chosen)
    {
        TypedTime[] times = [.. cells.OfType<TypedTime>()];
        bool dayFirst = times.Any(time => time is { MaySwap: true, Date.Month: > 12 });
        bool monthFirst = times.Any(time => time is { MaySwap: true, Date.Day: > 12 });
        bool hasDurations = times.Any(time => time is { Duration: not null, Clock: null });
        bool hasOthers = times.Any(time => time.Duration is null);
        return new DateConventions(
            chosen != DateOrder.Auto || dayFirst == monthFirst ? chosen : dayFirst ? DateOrder.DayFirst : DateOrder.MonthFirst,
            hasDurations == hasOthers ? null : hasDurations);
    }
}
