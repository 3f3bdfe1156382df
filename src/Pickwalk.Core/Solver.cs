using Pickwalk.Checking;
using Pickwalk.Model;
using Pickwalk.Support;

namespace Pickwalk;

/// <summary>Plans batches and routes.</summary>
public static class Solver
{
    /// <summary>Groups a problem's orders into batches that fit the cart, and routes each batch.</summary>
    /// <param name="problem">The warehouse, the carts, the rules and the orders.</param>
    /// <param name="options">How to solve it; the defaults if null.</param>
    /// <param name="progress">Told of each better plan, one report at a time, on any of the solver's threads.</param>
    /// <param name="cancellation">Ends the search early. The best plan so far is returned; nothing is thrown.</param>
    /// <returns>A plan that has passed <see cref="PlanChecker"/>. Each order is planned, or listed with its reason.</returns>
    /// <exception cref="InvalidProblemException">The chosen algorithm or policy cannot serve this problem.</exception>
    public static Plan Solve(
        Problem problem, SolveOptions? options = null, IProgress<SolveProgress>? progress = null, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(problem);
        options ??= new SolveOptions();
        var deadline = new Deadline(options.Clock, options.Clock.GetTimestamp(), options.TimeLimit, cancellation);
        var planning = new Planning(problem, options, progress, deadline);
        var plan = planning.Run();
        return PlanChecker.Check(problem, plan) is { Violations: [var violation, ..] }
            ? throw new InvalidOperationException($"Pickwalk made a faulty plan, which is a bug in Pickwalk: {violation}")
            : plan;
    }
}
