using System.Globalization;
using Pickwalk.Formats;
using Pickwalk.Formats.Input;
using static Pickwalk.Tests.Support.OrderTableReader;

namespace Pickwalk.Tests.Files;

/// <summary>
/// Local times around a change of the clocks. In Berlin, they go from 02:00 to 03:00 on 28 March 2027, and from 03:00
/// back to 02:00 on 31 October 2027.
/// </summary>
public class TimeZoneTests
{
    private const string Berlin = "Europe/Berlin";
    private const string SpringEvening = "2027-03-27 22:00";
    private const string AutumnEvening = "2027-10-30 22:00";

    [Theory]
    [InlineData(SpringEvening, "06:00", 7)]
    [InlineData(SpringEvening, "01:30", 3.5)]
    [InlineData(SpringEvening, "03:00", 4)]
    [InlineData(SpringEvening, "tomorrow 9:00", 10)]
    [InlineData(SpringEvening, "2027-03-28 06:00", 7)]
    [InlineData(SpringEvening, "2027-03-28", 25)]
    [InlineData(SpringEvening, "06:00 +01:00", 8)]
    [InlineData(SpringEvening + " +01:00", "06:00", 7)]
    [InlineData(AutumnEvening, "06:00", 9)]
    [InlineData(AutumnEvening, "03:00", 6)]
    [InlineData(AutumnEvening, "2027-10-31", 27)]
    public void A_local_time_has_the_offset_of_its_own_moment(string start, string due, double hours)
    {
        var file = ReadDue(due, In(Berlin) with { From = start });

        Assert.Equal(hours, file.Problem.Orders[0].Due!.Value.TotalHours);
        Assert.Equal(Berlin, file.Problem.Rules.TimeZone!.Id);
        Assert.Empty(file.Warnings);
    }

    [Theory]
    [InlineData(SpringEvening, 3.5, 4.5, "does not exist")]
    [InlineData(AutumnEvening, 4.5, 5.5, "occurs twice")]
    public void In_the_hour_of_a_change_the_stricter_reading_is_taken_with_a_warning(
        string start, double dueHours, double releaseHours, string warning)
    {
        var file = Read("order,sku,bin,qty,due,release\n1,A,1-1,1,02:30,02:30", In(Berlin) with { From = start });

        var order = file.Problem.Orders[0];
        Assert.Equal((dueHours, releaseHours), (order.Due!.Value.TotalHours, order.Release!.Value.TotalHours));
        Assert.Equal(
            [("clock-change", 2, "due"), ("clock-change", 2, "release")],
            file.Diagnostics.Select(found => (found.Code, found.Row ?? 0, found.Field)));
        Assert.All(file.Warnings, text => Assert.Contains(warning, text));
    }

    [Theory]
    [InlineData("2027-03-28 02:30", "2027-03-28 03:30 +02:00")]
    [InlineData("2027-10-31 02:30", "2027-10-31 02:30 +01:00")]
    public void A_start_in_the_hour_of_a_change_is_the_later_moment(string start, string origin)
    {
        var file = ReadDue("+1h", In(Berlin) with { From = start });

        Assert.True(file.Problem.Rules.Origin!.Value.EqualsExact(Moment(origin)));
        Assert.Equal(("clock-change", "from"), (file.Diagnostics.Single().Code, file.Diagnostics[0].Field));
    }

    [Fact]
    public void A_time_in_json_gets_the_same_warning()
    {
        const string Json = """{ "orders": [{ "id": "1", "due": "02:30", "lines": [] }] }""";

        var warning = Assert.Single(Read(Json, In(Berlin) with { From = AutumnEvening }).Diagnostics);

        Assert.Equal(("clock-change", "orders[0].due"), (warning.Code, warning.Field));
    }

    // In Havana the clocks go from 00:00 to 01:00 on 14 March 2027, and from 01:00 back to 00:00 on 7 November 2027.
    [Theory]
    [InlineData("2027-03-13")]
    [InlineData("2027-11-06")]
    public void A_day_ends_on_time_where_the_clocks_change_at_midnight(string day)
    {
        var file = ReadDue(day, In("America/Havana") with { From = day + " 20:00" });

        Assert.Equal(TimeSpan.FromHours(4), file.Problem.Orders[0].Due);
        Assert.Empty(file.Warnings);
    }

    [Fact]
    public void An_order_that_finishes_after_its_local_due_time_is_late()
    {
        // The batch takes seven and a half hours, so it ends at 06:30 summer time.
        var timing = new Timing { Speed = 1, PerBatch = TimeSpan.FromHours(7.5) };
        var options = In(Berlin) with
        {
            From = SpringEvening,
            Rules = rules => rules with { Pickers = 1, Timing = timing },
        };

        Assert.Single(Solver.Solve(ReadDue("06:00", options).Problem, Make.Quick).Late);
    }

    [Theory]
    [InlineData(null, "+1h")]
    [InlineData(SpringEvening + " +01:00", "+1h")]
    [InlineData(SpringEvening + " -05:00", "06:00")]
    public void The_zone_is_not_recorded_if_no_time_depends_on_it(string? start, string due) =>
        Assert.Null(ReadDue(due, In(Berlin) with { From = start }).Problem.Rules.TimeZone);

    [Fact]
    public void A_zone_in_the_rules_overrides_that_of_the_clock()
    {
        var usual = In("America/New_York");
        var zone = TimeZoneInfo.FindSystemTimeZoneById(Berlin);
        var options = usual with { From = SpringEvening, Rules = rules => usual.Rules(rules) with { TimeZone = zone } };

        var problem = ReadDue("06:00", options).Problem;

        Assert.Equal((TimeSpan.FromHours(7), zone), (problem.Orders[0].Due!.Value, problem.Rules.TimeZone));
    }

    [Fact]
    public void Planning_again_on_another_machine_keeps_the_zone_of_the_earlier_plan()
    {
        var first = ReadDue("06:00", In(Berlin) with { From = SpringEvening }).Problem;
        var plan = Solver.Solve(first, Make.Quick) with { TimeZone = first.Rules.TimeZone };

        // It is now 00:30 on 29 March in Berlin. With the offset of the plan's start, it would still be 28 March.
        var later = In("America/New_York", now: "2027-03-28 22:30Z");
        var options = later with { Rules = rules => later.Rules(rules) with { Earlier = new EarlierPlan(plan, [1]) } };
        var problem = ReadDue("tomorrow 9:00", options).Problem;

        Assert.Equal(Berlin, problem.Rules.TimeZone!.Id);
        Assert.Equal(Moment("2027-03-30 09:00 +02:00"), problem.Rules.Origin + problem.Orders[0].Due);
    }

    private static DateTimeOffset Moment(string text) => DateTimeOffset.Parse(text, CultureInfo.InvariantCulture);

    private static ProblemFile ReadDue(string due, ReadOptions options) =>
        Read($"order,sku,bin,qty,due\n1,A,1-1,1,{due}", options);

    // Options with pickers, on a machine in a time zone.
    private static ReadOptions In(string zone, string now = "2027-03-01 12:00Z") => DefaultOptions with
    {
        Rules = rules => rules with { Pickers = 1, Timing = new Timing { Speed = 1 } },
        Clock = new FixedClock(Moment(now), TimeZoneInfo.FindSystemTimeZoneById(zone)),
    };

    /// <summary>A clock that stands still in a time zone.</summary>
    private sealed class FixedClock(DateTimeOffset now, TimeZoneInfo zone) : TimeProvider
    {
        public override TimeZoneInfo LocalTimeZone => zone;

        public override DateTimeOffset GetUtcNow() => now.ToUniversalTime();
    }
}
