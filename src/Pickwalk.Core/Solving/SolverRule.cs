using Pickwalk.Layouts;
using Pickwalk.Model;
using Pickwalk.Waves;

namespace Pickwalk.Solving;

/// <summary>
/// Everything that the solver does for one rule of the picking floor. The stages call these methods, and a rule
/// overrides those that it needs. An instance belongs to one problem.
/// </summary>
/// <remarks>
/// The defaults are safe: a rule that says nothing removes the lower bound, and the paper's methods refuse it.
/// </remarks>
internal abstract class SolverRule(Problem problem)
{
    /// <summary>What messages call the rule, such as "due times".</summary>
    public abstract string Name { get; }

    /// <summary>Whether the problem uses the rule. If not, nothing else here is called.</summary>
    public abstract bool IsUsed { get; }

    protected Problem Problem => problem;

    /// <summary>
    /// Whether the search's lower bound is valid under this rule. That bound takes the prepared wave as given: which
    /// orders are planned, how they are split, their loads and their bins. It is not valid if the rule leaves any of
    /// that open and a heuristic has decided it.
    /// </summary>
    public virtual bool KeepsLowerBound(PreparedProblem prepared) => false;

    /// <summary>Whether the paper's methods honour this rule. They know only distance and one kind of cart.</summary>
    public virtual bool SuitsPaperMethods(PreparedProblem prepared) => false;

    /// <summary>Prepare: the measures of a cart whose loads this rule works out.</summary>
    public virtual IEnumerable<RuleMeasure> OwnMeasures() => [];

    /// <summary>Prepare: takes out the work that needs no planning.</summary>
    public virtual OpenWork RemoveFixedWork(OpenWork work, Locator locator) => work;

    /// <summary>Prepare: why an order cannot be planned, whatever happens to the other orders.</summary>
    public virtual IEnumerable<Obstacle> Obstacles(OrderShare share) => [];

    /// <summary>Prepare: divides an order whose lines may not share a batch.</summary>
    public virtual IEnumerable<OrderShare> Separate(OrderShare share) => [share];

    /// <summary>
    /// Prepare: what to plan in place of a share that fits none of the carts. Null if it has no answer.
    /// </summary>
    public virtual OrderShare[]? MakeFit(OrderShare share, Cart[] carts, SolveContext context) => null;

    /// <summary>Prepare: what the user should know about how the rule was applied.</summary>
    public virtual IEnumerable<Diagnostic> Warnings(SolveContext context, Allocation allocation) => [];

    /// <summary>Optimise: the batches to start from, unless the caller has chosen a heuristic. Null for none.</summary>
    public virtual int[][]? InitialBatches(Wave wave) => null;

    /// <summary>Optimise: a further search that follows the default search and shares its budget.</summary>
    public virtual ImprovementStep? ImprovementStep(PreparedProblem prepared) => null;

    /// <summary>
    /// Optimise: the last decisions on finished batches. Any thread may call it, also for interim plans.
    /// </summary>
    public virtual OptimisedPlan Finish(OptimisedPlan plan, PreparedProblem prepared) => plan;
}
