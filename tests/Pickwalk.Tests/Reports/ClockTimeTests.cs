using System.Globalization;
using System.IO.Compression;
using Pickwalk.Formats;
using Pickwalk.Formats.Output;
using Pickwalk.Reports;
using Pickwalk.Reports.Export;

namespace Pickwalk.Tests.Reports;

/// <summary>
/// Printed clock times when daylight saving time changes. In Berlin, the clock jumps from 02:00 to 03:00 on 2027-03-28,
/// and from 03:00 back to 02:00 on 2027-10-31.
/// </summary>
public class ClockTimeTests
{
    private const string BeforeSpringChange = "2027-03-27T22:00+01:00";
    private const string BeforeAutumnChange = "2027-10-30T22:00+02:00";

    [Theory]
    [InlineData(BeforeSpringChange, 60, "23:00")]
    [InlineData(BeforeSpringChange, 239, "2027-03-28 01:59")]
    [InlineData(BeforeSpringChange, 240, "2027-03-28 03:00")]
    [InlineData(BeforeSpringChange, 450, "2027-03-28 06:30")]
    [InlineData(BeforeAutumnChange, 239, "2027-10-31 01:59")]
    [InlineData(BeforeAutumnChange, 270, "2027-10-31 02:30 (UTC+02:00)")]
    [InlineData(BeforeAutumnChange, 330, "2027-10-31 02:30 (UTC+01:00)")]
    [InlineData(BeforeAutumnChange, 360, "2027-10-31 03:00")]
    [InlineData("2027-03-27T23:30+00:00", 60, "01:30")]
    public void A_time_is_shown_on_the_clock_of_the_time_zone(string start, int minutes, string expected) =>
        Assert.Equal(expected, DisplayText.ClockTime(NightShift(start), TimeSpan.FromMinutes(minutes)));

    [Fact]
    public void Without_a_time_zone_the_offset_of_the_start_is_kept()
    {
        var plan = NightShift(BeforeSpringChange) with { TimeZone = null };

        Assert.Equal("2027-03-28 05:30", DisplayText.ClockTime(plan, TimeSpan.FromMinutes(450)));
        Assert.Equal("7:30:00", DisplayText.ClockTime(plan with { Origin = null }, TimeSpan.FromMinutes(450)));
    }

    [Theory]
    [InlineData(BeforeSpringChange, "2027-03-28 06:30", "05:30")]
    [InlineData(BeforeAutumnChange, "2027-10-31 04:30", "05:30")]
    public void Every_format_shows_the_finish_on_the_changed_clock(string start, string finish, string unchangedClock)
    {
        var plan = NightShift(start);
        var report = new PlanReport(Make.OneTour(Make.Warehouse, "1-1"), plan);
        using var folder = new CliFolder();
        foreach (var format in PlanFormat.All)
        {
            using var file = File.Create(folder.PathOf($"plan.{format.Name}"));
            format.Export(report, file, PaperSize.A4);
        }

        using var workbook = ZipFile.OpenRead(folder.PathOf("plan.xlsx"));
        using var sheet = new StreamReader(workbook.GetEntry("xl/worksheets/sheet1.xml")!.Open());
        string[] texts =
        [
            folder.Read("plan.html"),
            folder.Read("plan.svg"),
            folder.Read("plan.csv"),
            sheet.ReadToEnd(),
            Programs.Run(Programs.Find("pdftotext"), "-raw", folder.PathOf("plan.pdf"), "-"),
        ];

        Assert.All(texts, text => Assert.Contains(finish, text));
        Assert.All(texts, text => Assert.DoesNotContain(unchangedClock, text));
    }

    // A plan in Berlin with one batch, which takes seven and a half hours.
    private static Plan NightShift(string start)
    {
        var batch = new Batch(["1"], [new PickStop("1-1", [new Pick("1", "P1-1", 1)])], 2)
        {
            Picker = 1,
            Start = TimeSpan.Zero,
            Finish = TimeSpan.FromMinutes(450),
        };
        return new Plan([batch], [], 2)
        {
            Time = batch.Finish,
            Origin = DateTimeOffset.Parse(start, CultureInfo.InvariantCulture),
            TimeZone = TimeZoneInfo.FindSystemTimeZoneById("Europe/Berlin"),
        };
    }
}
