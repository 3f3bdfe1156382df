using Pickwalk.Model;

namespace Pickwalk.Reports.Html;

/// <summary>The period that the HTML report's timeline shows. Both times are measured from the plan's start.</summary>
/// <param name="Start">When the first batch starts.</param>
/// <param name="End">When the last batch is finished.</param>
internal sealed record Timeline(TimeSpan Start, TimeSpan End)
{
    private const int AxisIntervals = 4;

    /// <summary>The evenly spaced times that are written along the axis.</summary>
    public IEnumerable<TimeSpan> AxisTimes =>
        Enumerable.Range(0, AxisIntervals + 1).Select(step => Start + ((End - Start) * step / AxisIntervals));

    /// <summary>The timeline of a plan, or null if its batches are not scheduled.</summary>
    public static Timeline? Of(Plan plan) => plan.Batches.Max(batch => batch.Finish) is { } end
        ? new Timeline(plan.Batches.Min(batch => batch.Start) ?? TimeSpan.Zero, end)
        : null;

    /// <summary>Where a time lies on the timeline, from 0 at its start to 1 at its end.</summary>
    public double PositionOf(TimeSpan time) => End > Start ? Math.Round((time - Start) / (End - Start), 5) : 0;
}
