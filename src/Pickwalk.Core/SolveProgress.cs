using Pickwalk.Assembling;
using Pickwalk.Model;
using Pickwalk.Optimisation;

namespace Pickwalk;

/// <summary>The best plan so far.</summary>
public sealed class SolveProgress
{
    private readonly Improvement improvement;

    internal SolveProgress(TimeSpan elapsed, Improvement improvement)
    {
        Elapsed = elapsed;
        this.improvement = improvement;
    }

    /// <summary>The time since <see cref="Solver.Solve"/> was called.</summary>
    public TimeSpan Elapsed { get; }

    /// <summary>
    /// The plan's distance. It falls from report to report, unless time or split penalties count too.
    /// </summary>
    public double Distance => improvement.Context.TotalDistance(improvement.Length);

    /// <summary>The plan's number of batches.</summary>
    public int Batches => improvement.Context.Problem.Rules.Started.Length + improvement.Batches;

    /// <summary>
    /// Routes the plan, which has no lower bound or warnings yet. Call it on a thread of your own, or the search will
    /// wait for it.
    /// </summary>
    /// <returns>
    /// Null for the paper's methods, which give their plan only at the end. Also null while a tour still uses an edge
    /// that is too long for its length to be stated accurately.
    /// </returns>
    public Plan? ToPlan()
    {
        var context = improvement.Context;
        return improvement.Finish?.Invoke() is { } plan
            && Array.TrueForAll(plan.Batches, batch => context.Layout.HasAccurateLength(context.PlacesOf(batch)))
            ? PlanAssembler.Assemble(context, plan)
            : null;
    }
}
