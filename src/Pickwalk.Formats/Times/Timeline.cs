using System.Globalization;
using Pickwalk.Formats.Input;
using Pickwalk.Model;

namespace Pickwalk.Formats.Times;

/// <summary>Turns typed times into times from the plan's start. That is the present, unless something says otherwise.</summary>
internal sealed class Timeline
{
    private const string NoTime = "is no time that can be read. Write it like 14:30, 2027-03-04 14:30, or +90min from the plan's start.";
    private const string TwoMeanings = "may be a time of day or a duration. Write it like 14:00, or like +14h.";
    private const int MostYears = 99;

    private readonly TimeProvider clock;
    private readonly TimeSpan? fixedOffset;
    private readonly TimeSpan notBefore;
    private readonly bool isReplanning;
    private DateTimeOffset? origin;

    /// <param name="from">When picking may begin, as typed.</param>
    /// <param name="rules">An origin of theirs stays, and so does that of started batches.</param>
    /// <param name="options">The clock, the order of dates, and perhaps the plan whose times are to be found again.</param>
    /// <param name="refuse">Words the end of a sentence about <paramref name="from"/> as an error.</param>
    public Timeline(string? from, Rules rules, ReadOptions options, Func<string, InputException> refuse)
    {
        bool hasTimes = rules.Earlier?.Started.Any(batch => batch.Finish is not null) == true;
        var kept = options.SavedPlan?.Origin ?? (hasTimes ? rules.Earlier!.Plan.Origin : null) ?? rules.Origin;
        (clock, origin, isReplanning) = (options.Clock, kept, rules.Earlier is not null);
        fixedOffset = OwnOffset(kept);
        if (options.SavedPlan is { } saved && (saved.Origin is not null || from is null))
        {
            notBefore = saved.NotBefore;
        }
        else if (from is null)
        {
            notBefore = kept is { } began && rules.Origin is null && Now > began ? Now - began : rules.NotBefore;
        }
        else if (TypedTime.Of(from) is { Duration: { } duration, Clock: null })
        {
            notBefore = duration;
        }
        else
        {
            var present = Spelling.Key(from) is "NOW" ? Now : Present(TypedTime.Of(from), options.Dates, refuse);
            origin ??= hasTimes
                ? throw refuse("is on the clock, but the earlier plan is not. Give the time since its start, such as +45min.")
                : present;
            (fixedOffset, notBefore) = (OwnOffset(origin), present > origin ? present - origin.Value : TimeSpan.Zero);
        }
    }

    private DateTimeOffset Now => WholeMinute(clock.GetLocalNow());

    /// <summary>The rules with the start that the times read so far count from.</summary>
    public Rules Apply(Rules rules) => rules with { Origin = origin, NotBefore = notBefore };

    /// <summary>A time from the plan's start, or else the end of a sentence that says why the text is none.</summary>
    public (TimeSpan? Time, string Fault) Read(TypedTime? typed, bool isDue, DateConventions habits)
    {
        // In re-planning, what is typed without a date counts from the present.
        var elapsed = isReplanning ? notBefore : TimeSpan.Zero;
        if (typed is { Duration: not null, Clock: not null } && habits.MeansDurations is null)
        {
            return (null, TwoMeanings);
        }

        if (typed is null || (typed.Duration is not null && (typed.Clock is null || habits.MeansDurations == true)))
        {
            return (elapsed + typed?.Duration, NoTime);
        }

        var present = (origin ??= Now) + elapsed;
        var (moment, fault) = MomentOf(typed, present.Date, habits.Dates, isDue);
        bool isAfterMidnight = typed is { Date: null, DaysAhead: null } && moment - present < TimeSpan.FromHours(-12);
        return (moment?.AddDays(isAfterMidnight ? 1 : 0) - origin, fault);
    }

    private static DateTimeOffset WholeMinute(DateTimeOffset time) => time.AddTicks(-(time.Ticks % TimeSpan.TicksPerMinute));

    private static (DateTime? Day, string Fault) DayOf(TypedTime typed, DateTime today, DateOrder order)
    {
        DateTime? On(int month, int day) => (typed.Year is { } year ? [year] : new[] { today.Year, today.Year + 1, today.Year - 1 })
            .Where(year =>
                month is >= 1 and <= 12 && day >= 1 && day <= DateTime.DaysInMonth(year, month))
            .Select(year => (DateTime?)new DateTime(year, month, day))
            .MinBy(date => (date - today)!.Value.Duration());

        if (typed.Date is not var (first, second))
        {
            return (today.AddDays(typed.DaysAhead ?? 0), "");
        }

        if (Math.Abs(typed.Year - today.Year ?? 0) >= MostYears)
        {
            return (null, "is about a century or more from the plan's start. Check its year.");
        }

        var monthFirst = typed.MaySwap && order == DateOrder.DayFirst ? null : On(first, second);
        var dayFirst = !typed.MaySwap || order == DateOrder.MonthFirst ? null : On(second, first);
        return monthFirst is { } one && dayFirst is { } other && one != other
            ? (null, string.Create(
                CultureInfo.InvariantCulture,
                $"is ambiguous: it may be {other:d MMMM} or {one:d MMMM}. Give --dates day-first for the first, or --dates month-first."))
            : (monthFirst ?? dayFirst, "is no day of the calendar. Correct it, or --dates.");
    }

    // A time of day alone is today's, however long ago that was; but not before the day of a plan that was made in advance.
    private DateTimeOffset Present(TypedTime? typed, DateOrder dates, Func<string, InputException> refuse)
    {
        var today = new[] { Now.ToOffset(typed?.Offset ?? fixedOffset ?? Now.Offset).Date, origin?.Date ?? default }.Max();
        var (moment, fault) =
            typed is { Duration: null } ? MomentOf(typed, today, dates, isDue: false) : (null, typed is null ? NoTime : TwoMeanings);
        return moment ?? throw refuse(fault);
    }

    private (DateTimeOffset? Moment, string Fault) MomentOf(TypedTime typed, DateTime today, DateOrder dates, bool isDue)
    {
        var (day, fault) = DayOf(typed, today, dates);

        // A day alone is due at its end.
        return day + (typed.Clock ?? TimeSpan.FromDays(isDue ? 1 : 0)) is { } local
            ? (new DateTimeOffset(local, typed.Offset ?? fixedOffset ?? clock.LocalTimeZone.GetUtcOffset(local)), "")
            : (null, fault);
    }

    // A start in another zone than this machine's puts all times in that zone.
    private TimeSpan? OwnOffset(DateTimeOffset? start) =>
        start is { } given && given.Offset != clock.LocalTimeZone.GetUtcOffset(given) ? given.Offset : null;
}
