using Pickwalk.Layouts;
using Pickwalk.Model;
using Pickwalk.Waves;

namespace Pickwalk.Routing;

/// <summary>How long a picker takes for each part of a batch. It needs a speed for every cart.</summary>
internal sealed class WorkTime(Problem problem, Layout layout)
{
    private readonly Timing timing = problem.Rules.Timing;

    /// <summary>
    /// Times are capped at this, so that a whole plan's sum cannot overflow. It is days or more.
    /// </summary>
    public TimeSpan MaxTime { get; } = TimeSpan.FromTicks(MaxTicks(problem));

    public TimeSpan PerBatch => timing.PerBatch;

    public bool CountsStops => timing.CountsStops;

    /// <summary>
    /// The cap on one time or cost in ticks (integer units). Adding it several times for each order of the problem does
    /// not overflow.
    /// </summary>
    public static long MaxTicks(Problem problem) =>
        long.MaxValue / 8 / Math.Max(LinePacker.MaxContainers, problem.Orders.Length);

    /// <summary>
    /// The time, in TimeSpan ticks, that a cart takes for one tick of distance (the layout's integer unit of length).
    /// </summary>
    public double Pace(Cart cart) => layout.ToLength(1) / problem.SpeedOf(cart)!.Value * TimeSpan.TicksPerSecond;

    public TimeSpan AtStop(string code) => timing.PerStop + timing.Locations.GetValueOrDefault(code);

    /// <summary>
    /// The time to pick the lines and units of an order share (all or part of an order). It is the same in any batch.
    /// </summary>
    public TimeSpan Handling(OrderShare share)
    {
        double TicksFor(OrderLine line) => (timing.PerLine + timing.Products.GetValueOrDefault(line.Sku)).Ticks;
        return Rounded(((double)share.Units * timing.PerUnit.Ticks) + share.OrderLines.Sum(TicksFor));
    }

    public TimeSpan DurationOf(RoutedBatch batch)
    {
        var duration = PerBatch + Rounded(batch.Length.Ticks * Pace(batch.Cart));
        duration = batch.Stops.Aggregate(duration, (sum, code) => sum + AtStop(code));
        return batch.JoinedShares().Aggregate(duration, (sum, share) => sum + Handling(share));
    }

    private TimeSpan Rounded(double ticks) => TimeSpan.FromTicks((long)Math.Min(MaxTime.Ticks, Math.Round(ticks)));
}
