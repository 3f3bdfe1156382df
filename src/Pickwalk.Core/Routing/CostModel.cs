using Pickwalk.Layouts;
using Pickwalk.Model;
using Pickwalk.Quantities;
using Pickwalk.Waves;

namespace Pickwalk.Routing;

/// <summary>
/// Converts distances and times into the cost that the solver minimises. Members that return a plain number are for the
/// search's inner loops. They give a <see cref="Cost"/> in ticks, the integer unit of distance or time.
/// </summary>
internal sealed class CostModel
{
    private readonly Layout layout;

    // Null if the objective is distance.
    private readonly WorkTime? time;

    public CostModel(Problem problem, Layout layout)
    {
        this.layout = layout;
        time = problem.Objective == Objective.Time ? new WorkTime(problem, layout) : null;
        MaxCost = WorkTime.MaxTicks(problem);

        // Rounded up, since a split has to save more than the penalty. The factor offsets floating-point error.
        SplitPenalty =
            Rounded(Math.Ceiling((problem.Rules.SplitPenalty ?? 0) / InUserUnits(new Cost(1)) * (1 - 1e-12)));
    }

    /// <summary>Whether costs are times. Otherwise they are distances.</summary>
    public bool IsTime => time is not null;

    /// <summary>Costs are capped at this, so that a whole plan's sum cannot overflow.</summary>
    public long MaxCost { get; }

    /// <summary>The set-up cost of each batch; 0 if the objective is distance.</summary>
    public long PerBatch => time?.PerBatch.Ticks ?? 0;

    /// <summary>The split penalty for each part of an order after the first.</summary>
    public long SplitPenalty { get; }

    /// <summary>Whether stopping at a location can have a cost.</summary>
    public bool CountsStops => time?.CountsStops ?? false;

    /// <summary>The cost of walking one tick of distance with a cart.</summary>
    public double WalkingRateOf(Cart cart) => time?.Pace(cart) ?? 1;

    /// <summary>The cost of walking a distance at a rate from <see cref="WalkingRateOf"/>.</summary>
    public long Walking(long distanceTicks, double rate) => IsTime ? Rounded(distanceTicks * rate) : distanceTicks;

    /// <summary>The cost of one stop at a location code.</summary>
    public long AtStop(string code) => time?.AtStop(code).Ticks ?? 0;

    /// <summary>
    /// The cost of picking the lines and units of an order share (all or part of an order). It is the same in any
    /// batch, so the search leaves it out.
    /// </summary>
    public Cost Handling(OrderShare share) => new(time?.Handling(share).Ticks ?? 0);

    /// <summary>A batch's cost without split penalties.</summary>
    public Cost CostOf(RoutedBatch batch) => new(time?.DurationOf(batch).Ticks ?? batch.Length.Ticks);

    /// <summary>A cost in seconds if the objective is time, and otherwise in the warehouse's unit of length.</summary>
    public double InUserUnits(Cost cost) =>
        IsTime ? TimeSpan.FromTicks(cost.Ticks).TotalSeconds : layout.ToLength(cost.Ticks);

    private long Rounded(double cost) => (long)Math.Min(MaxCost, Math.Round(cost));
}
