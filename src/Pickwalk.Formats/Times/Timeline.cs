using Pickwalk.Formats.Input;
using Pickwalk.Model;

namespace Pickwalk.Formats.Times;

/// <summary>
/// Converts the times in a user's files to times from the plan's origin, which is its start on the clock. If neither
/// the user nor an earlier plan gives an origin, it is the present.
/// </summary>
internal sealed class Timeline
{
    // A time of day without a date that lies further in the past than this means the next day, as in a night shift.
    private static readonly TimeSpan MaxTimeInPast = TimeSpan.FromHours(12);

    private static readonly ValueFault NotATime = new(
        InputCodes.NotATime,
        "is not a time that can be read.",
        "Write it like 14:30, 2027-03-04 14:30, or +90min from the plan's start.");

    private static readonly ValueFault TimeOfDayOrDuration = new(
        InputCodes.AmbiguousTime, "may be a time of day or a duration.", "Write it like 14:00, or like +14h.");

    private static readonly ValueFault EarlierPlanHasNoOrigin = new(
        DiagnosticCodes.InvalidValue,
        "is a clock time, but the earlier plan has no clock times.",
        "Give the time since its start, such as +45min.");

    private readonly TimeProvider clock;
    private readonly bool isReplanning;

    // The time from the origin before which no new batch may start.
    private readonly TimeSpan notBefore;

    // If the origin is in another time zone than the clock, all times have the origin's offset from UTC.
    private readonly TimeSpan? fixedOffset;

    // It stays null for as long as no clock time is needed.
    private DateTimeOffset? origin;

    /// <param name="start">When picking may begin, as the user wrote it; null if that is not given.</param>
    /// <param name="rules">Their origin is kept, unless an earlier plan with started batches has one.</param>
    /// <param name="options">The clock, the order of dates, and the saved plan if one is being checked.</param>
    /// <param name="refuseStart">Makes the exception for a <paramref name="start"/> that cannot be used.</param>
    public Timeline(string? start, Rules rules, ReadOptions options, Func<ValueFault, InputException> refuseStart)
    {
        clock = options.Clock;
        isReplanning = rules.Earlier is not null;
        bool hasTimedBatches = rules.Earlier?.Started.Any(batch => batch.Finish is not null) == true;
        origin = options.SavedPlan?.Origin ?? (hasTimedBatches ? rules.Earlier!.Plan.Origin : null) ?? rules.Origin;
        fixedOffset = OffsetIfInOtherZone(origin);
        if (options.SavedPlan is { } saved && (saved.Origin is not null || start is null))
        {
            notBefore = saved.NotBefore;
        }
        else if (start is null)
        {
            // When planning again, picking goes on from the present.
            bool continuesEarlierPlan = rules.Origin is null && Now > origin;
            notBefore = continuesEarlierPlan ? Now - origin!.Value : rules.NotBefore;
        }
        else if (TypedTime.Of(start) is { Duration: { } duration, TimeOfDay: null })
        {
            notBefore = duration;
        }
        else
        {
            var (moment, fault) = ReadStart(start, options.Dates);
            if (moment is null || (origin is null && hasTimedBatches))
            {
                throw refuseStart(moment is null ? fault! : EarlierPlanHasNoOrigin);
            }

            origin ??= moment;
            fixedOffset = OffsetIfInOtherZone(origin);
            notBefore = moment > origin ? moment.Value - origin.Value : TimeSpan.Zero;
        }
    }

    // The present, rounded down to a whole minute.
    private DateTimeOffset Now
    {
        get
        {
            var now = clock.GetLocalNow();
            return now.AddTicks(-(now.Ticks % TimeSpan.TicksPerMinute));
        }
    }

    /// <summary>The rules with the origin that the times read so far count from.</summary>
    public Rules Apply(Rules rules) => rules with { Origin = origin, NotBefore = notBefore };

    /// <summary>Converts a parsed time to a time from the origin.</summary>
    /// <param name="time">The parsed time; null if the text was not a time.</param>
    /// <param name="isDue">Whether it is a due time. A day without a time then means the end of that day.</param>
    /// <param name="conventions">How the file writes ambiguous dates and times.</param>
    /// <returns>The time, or else the error.</returns>
    public (TimeSpan? Time, ValueFault? Fault) Read(TypedTime? time, bool isDue, DateConventions conventions)
    {
        if (time is null)
        {
            return (null, NotATime);
        }

        if (time is { Duration: not null, TimeOfDay: not null } && conventions.HoursAreDurations is null)
        {
            return (null, TimeOfDayOrDuration);
        }

        // When planning again, a duration or a time without a date counts from the present, not from the origin.
        var elapsed = isReplanning ? notBefore : TimeSpan.Zero;
        if (time.Duration is { } duration && (time.TimeOfDay is null || conventions.HoursAreDurations == true))
        {
            return (elapsed + duration, null);
        }

        origin ??= Now;
        var present = origin.Value + elapsed;
        var (moment, fault) = MomentOf(time, present.Date, conventions.DateOrder, isDue);
        if (time is { Date: null, DaysAhead: null } && present - moment > MaxTimeInPast)
        {
            moment = moment?.AddDays(1);
        }

        return (moment - origin, fault);
    }

    private (DateTimeOffset? Moment, ValueFault? Fault) ReadStart(string start, DateOrder dateOrder)
    {
        if (Spelling.Key(start) is "NOW")
        {
            return (Now, null);
        }

        var time = TypedTime.Of(start);
        if (time is not { Duration: null })
        {
            return (null, time is null ? NotATime : TimeOfDayOrDuration);
        }

        // A time without a date is today's, even if it has passed. For a plan made in advance, it is on the plan's day.
        var today = Now.ToOffset(time.Offset ?? fixedOffset ?? Now.Offset).Date;
        return MomentOf(time, origin?.Date > today ? origin.Value.Date : today, dateOrder, isDue: false);
    }

    private (DateTimeOffset? Moment, ValueFault? Fault) MomentOf(
        TypedTime time, DateTime today, DateOrder dateOrder, bool isDue)
    {
        var (day, fault) = DateResolver.DayOf(time, today, dateOrder);
        if (day is null)
        {
            return (null, fault);
        }

        var local = day.Value + (time.TimeOfDay ?? TimeSpan.FromDays(isDue ? 1 : 0));
        return (new DateTimeOffset(local, time.Offset ?? fixedOffset ?? clock.LocalTimeZone.GetUtcOffset(local)), null);
    }

    private TimeSpan? OffsetIfInOtherZone(DateTimeOffset? moment) =>
        moment is { } given && given.Offset != clock.LocalTimeZone.GetUtcOffset(given) ? given.Offset : null;
}
