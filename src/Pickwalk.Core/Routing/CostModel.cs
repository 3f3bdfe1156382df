using Pickwalk.Layouts;
using Pickwalk.Model;
using Pickwalk.Waves;

namespace Pickwalk.Routing;

/// <summary>What the things that a batch does cost: in the layout's ticks, or in those of <see cref="TimeSpan"/>.</summary>
internal sealed class CostModel
{
    private readonly Problem problem;
    private readonly Layout layout;
    private readonly Timing timing;

    public CostModel(Problem problem, Layout layout, Objective unit)
    {
        (this.problem, this.layout, IsTime) = (problem, layout, unit == Objective.Time);
        timing = IsTime ? problem.Rules.Timing : new Timing();
        MaxCost = long.MaxValue / 8 / Math.Max(LinePacker.MostContainers, problem.Orders.Length);
        PerPart = Capped((problem.Rules.SplitPenalty ?? 0) / ToUnit(1));
    }

    public bool IsTime { get; }

    /// <summary>No one thing costs more, so that sums cannot overflow. It is days at the least.</summary>
    public long MaxCost { get; }

    public long PerBatch => timing.PerBatch.Ticks;

    /// <summary>For each further part of an order.</summary>
    public long PerPart { get; }

    public bool CountsStops => timing.CountsStops;

    /// <summary>The cost of walking one of the layout's ticks.</summary>
    public double RateOf(Cart cart) => IsTime ? layout.ToLength(1) / problem.SpeedOf(cart)!.Value * TimeSpan.TicksPerSecond : 1;

    public long Walking(long length, double rate) => IsTime ? Capped(length * rate) : length;

    public long AtStop(string code) => (timing.PerStop + timing.Locations.GetValueOrDefault(code)).Ticks;

    /// <summary>What a piece costs in whichever batch it is.</summary>
    public long Handling(OrderShare piece) => !IsTime ? 0 : Capped(
        ((double)piece.Units * timing.PerUnit.Ticks)
        + piece.OrderLines.Sum(line => (double)(timing.PerLine + timing.Products.GetValueOrDefault(line.Sku)).Ticks));

    public long CostOf(RoutedBatch load) =>
        IsTime ? PerBatch + Walking(load.Length, RateOf(load.Cart)) + load.Stops.Sum(AtStop) + load.Joined.Sum(Handling) : load.Length;

    /// <summary>In seconds, or in the warehouse's unit.</summary>
    public double ToUnit(long cost) => IsTime ? TimeSpan.FromTicks(cost).TotalSeconds : layout.ToLength(cost);

    private long Capped(double cost) => (long)Math.Min(MaxCost, Math.Round(cost));
}
