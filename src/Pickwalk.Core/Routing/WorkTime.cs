using Pickwalk.Layouts;
using Pickwalk.Model;
using Pickwalk.Waves;

namespace Pickwalk.Routing;

/// <summary>How long a picker takes for each part of a batch. It needs a speed for every cart.</summary>
internal sealed class WorkTime(Problem problem, Layout layout)
{
    private readonly Timing timing = problem.Rules.Timing;

    /// <summary>
    /// Longer times are cut to this, so that a whole plan's sum cannot overflow. It is at least days.
    /// </summary>
    public TimeSpan MaxTime { get; } = TimeSpan.FromTicks(MaxTicks(problem));

    public TimeSpan PerBatch => timing.PerBatch;

    public bool CountsStops => timing.CountsStops;

    /// <summary>The greatest number that can be summed once for each order of a problem, several times over.</summary>
    public static long MaxTicks(Problem problem) =>
        long.MaxValue / 8 / Math.Max(LinePacker.MaxContainers, problem.Orders.Length);

    /// <summary>The ticks of time that a cart takes for one tick of distance.</summary>
    public double Pace(Cart cart) => layout.ToLength(1) / problem.SpeedOf(cart)!.Value * TimeSpan.TicksPerSecond;

    public TimeSpan AtStop(string code) => timing.PerStop + timing.Locations.GetValueOrDefault(code);

    /// <summary>The time for an order's lines and units, which is the same in any batch.</summary>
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
