namespace Pickwalk.Formats.Times;

/// <summary>Converts local times to moments in a time zone whose clocks may change, as for summer time.</summary>
internal static class LocalTimes
{
    /// <summary>
    /// The earliest and the latest moment that a local time can mean. They differ in two cases. When clocks go back,
    /// the time occurs twice. When clocks go forward, the time is skipped, and is read with both offsets from UTC.
    /// </summary>
    public static (DateTimeOffset Earliest, DateTimeOffset Latest, bool IsSkipped) MomentsOf(
        DateTime local, TimeZoneInfo zone)
    {
        // No zone is a whole day from UTC, so these are the offsets before and after any change near this time.
        var asUtc = new DateTimeOffset(local, TimeSpan.Zero);
        DateTimeOffset[] candidates =
        [
            new(local, zone.GetUtcOffset(asUtc.AddDays(-1))),
            new(local, zone.GetUtcOffset(asUtc.AddDays(1))),
        ];
        var valid = Array.FindAll(candidates, moment => zone.GetUtcOffset(moment) == moment.Offset);
        bool isSkipped = valid is [];
        var moments = (isSkipped ? candidates : valid).Select(moment => TimeZoneInfo.ConvertTime(moment, zone));
        return (moments.Min(), moments.Max(), isSkipped);
    }
}
