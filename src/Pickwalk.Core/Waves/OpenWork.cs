using Pickwalk.Model;

namespace Pickwalk.Waves;

/// <summary>What is left to plan, and the carts and pickers that are available for it.</summary>
/// <param name="Shares">For each order, what is still to be picked.</param>
/// <param name="Fleet">The carts and their remaining trips.</param>
/// <param name="PickersFreeAt">When each picker can begin, from the plan's start. Empty without pickers.</param>
internal sealed record OpenWork(OrderShare[] Shares, Fleet Fleet, TimeSpan[] PickersFreeAt)
{
    /// <summary>The picks of batches that have already been started. They have taken their stock.</summary>
    public StartedPick[] StartedPicks { get; init; } = [];

    /// <summary>The distance of the started batches, in the warehouse's unit.</summary>
    public double StartedDistance { get; init; }

    /// <summary>The working time of the started batches.</summary>
    public TimeSpan StartedTime { get; init; }

    public Diagnostic[] Warnings { get; init; } = [];

    /// <summary>All the work of a problem, as if nothing had been started.</summary>
    public static OpenWork Of(Problem problem, RuleMeasure[] ruleMeasures)
    {
        var earliestStart = problem.Rules.NotBefore > TimeSpan.Zero ? problem.Rules.NotBefore : TimeSpan.Zero;
        return new OpenWork(
            [.. problem.Orders.Select(order => OrderShare.Whole(order, ruleMeasures))],
            new Fleet(problem),
            [.. Enumerable.Repeat(earliestStart, problem.Rules.Pickers ?? 0)]);
    }
}
