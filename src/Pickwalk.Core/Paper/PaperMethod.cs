using Pickwalk.Model;
using Pickwalk.Optimisation;
using Pickwalk.Quantities;
using Pickwalk.Routing;
using Pickwalk.Solving;
using Pickwalk.Support;

namespace Pickwalk.Paper;

/// <summary>
/// The base class of the three methods of Wu, Cheng and Liu (2022). They minimise distance with one kind of cart, and
/// reject a problem with any rule that does not declare support for them.
/// </summary>
/// <param name="initial">The caller's choice of initial batches. The default is best fit decreasing.</param>
internal abstract class PaperMethod(InitialHeuristic? initial) : IBatchingMethod
{
    private static readonly TimeSpan TimeLimitInPaper = TimeSpan.FromSeconds(60);

    public virtual void RequireSuitable(PreparedProblem prepared)
    {
        FixedSequence.RequireWalkable(prepared);
        var unsupportedRule = prepared.Context.Rules.FirstOrDefault(rule => !rule.SuitsPaperMethods(prepared));
        if (unsupportedRule is not null && prepared.Wave.Orders.Count > 0)
        {
            throw new InvalidProblemException(
                DiagnosticCodes.UnsuitableAlgorithm,
                "algorithm",
                $"The paper's methods cannot honour {unsupportedRule.Name}.",
                $"Use the default search, or leave out that rule.");
        }
    }

    public MethodResult Run(SearchRun run, Cost lowerBound)
    {
        // These methods already have their routes when they stop, so no time is kept back for routing.
        var budget = run.BudgetOr(defaultSteps: null, TimeLimitInPaper, timeToRoute: () => TimeSpan.Zero);
        List<Diagnostic> warnings = [];
        int[][] start = initial?.Make(run, budget.Deadline, warnings)
            ?? InitialHeuristic.FromRules(run)
            ?? InitialHeuristic.BestFitDecreasing.Make(run, budget.Deadline, warnings);
        var (routes, bound) = Improve(
            run, start, budget, (length, batches) => run.Progress.ReportIfBetter(new Distance(length), batches));
        var routed = Array.ConvertAll(routes, route => run.Solver.ToRoutedBatch(route));
        return new MethodResult(routed, bound > lowerBound ? bound : lowerBound, warnings);
    }

    /// <summary>Returns the best batches that the method finds, and a lower bound, which is 0 if it has none.</summary>
    /// <param name="run">The problem.</param>
    /// <param name="start">The orders' indices for each initial batch.</param>
    /// <param name="budget">How long to search.</param>
    /// <param name="report">
    /// Receives each better solution's length in ticks (integer units), and its number of batches.
    /// </param>
    protected abstract (BatchRoute[] Routes, Cost LowerBound) Improve(
        SearchRun run, int[][] start, Budget budget, Action<long, int> report);

    /// <summary>
    /// Returns the function that routes one batch in a two-stage method: the given search for optimal routing, and
    /// otherwise the router of the fixed routing policy.
    /// </summary>
    protected static Func<int[], BatchRoute> SecondStage(SearchRun run, Func<int[], BatchRoute> searchRoute) =>
        run.Settings.Routing == RoutingPolicy.Optimal
            ? searchRoute
            : orders => run.Solver.Router.Route(new SearchBatch(orders));
}
