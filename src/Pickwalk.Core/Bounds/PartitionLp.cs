using Google.OrTools.LinearSolver;
using Pickwalk.Support;
using Pickwalk.Waves;
using LinearSolver = Google.OrTools.LinearSolver.Solver;

namespace Pickwalk.Bounds;

/// <summary>
/// The set-partitioning LP on GLOP: take fractions of batches so that each of some orders is picked once, in at least as many
/// batches as their load needs. Its value bounds nothing unless no batch at all has a negative reduced cost.
/// </summary>
internal sealed class PartitionLp : IDisposable
{
    // Without presolve, GLOP goes on from its last basis.
    private const string Settings = "use_preprocessing:false use_scaling:false";
    private const int StepsPerPivot = 20;

    private readonly LinearSolver solver = new("", LinearSolver.OptimizationProblemType.GLOP_LINEAR_PROGRAMMING);
    private readonly MPSolverParameters parameters = new();
    private readonly Objective objective;
    private readonly Constraint?[] rows;
    private readonly Constraint batchCount;
    private readonly List<Column> columns = [];
    private readonly List<Variable> variables = [];
    private readonly HashSet<ulong> keys = [];
    private readonly double unit;

    /// <param name="orders">The orders to pick.</param>
    /// <param name="loads">What they weigh.</param>
    /// <param name="unit">A typical cost, which keeps the solver's numbers near 1.</param>
    public PartitionLp(int[] orders, Loads loads, double unit)
    {
        (Orders, this.unit) = (orders, unit);
        solver.SetSolverSpecificParametersAsString(Settings);
        parameters.SetIntegerParam(MPSolverParameters.IntegerParam.PRESOLVE, (int)MPSolverParameters.PresolveValues.PRESOLVE_OFF);
        objective = solver.Objective();
        rows = new Constraint?[loads.OrderCount];
        foreach (int order in orders)
        {
            rows[order] = solver.MakeConstraint(1, 1);
        }

        batchCount = solver.MakeConstraint(Math.Max(1, loads.BatchesFor(loads.Sum(orders))), double.PositiveInfinity);
    }

    public int[] Orders { get; }

    public IReadOnlyList<Column> Columns => columns;

    /// <summary>In ticks, as of the last solve.</summary>
    public double Value { get; private set; }

    public Duals Duals { get; private set; } = new([], 0);

    public bool Contains(ulong key) => keys.Contains(key);

    /// <summary>Adds a batch, unless it is there already. Returns whether it was new.</summary>
    public bool Add(Column column)
    {
        if (!keys.Add(column.Key))
        {
            return false;
        }

        var variable = solver.MakeNumVar(0, double.PositiveInfinity, "");
        objective.SetCoefficient(variable, column.Cost / unit);
        batchCount.SetCoefficient(variable, 1);
        foreach (int order in column.Orders)
        {
            rows[order]!.SetCoefficient(variable, 1);
        }

        columns.Add(column);
        variables.Add(variable);
        return true;
    }

    /// <summary>The columns of least reduced cost.</summary>
    public Column[] Best(int count) => [.. columns.OrderBy(Duals.ReducedCost).Take(count)];

    /// <summary>How much of each column the last solve took. Valid until the LP is changed.</summary>
    public double[] Fractions() => [.. variables.Select(variable => variable.SolutionValue())];

    /// <summary>Returns false if the deadline has passed or the solver has failed.</summary>
    public bool Solve(Budget budget)
    {
        if (budget.Deadline.HasPassed)
        {
            return false;
        }

        if (budget.Deadline.Limit - budget.Deadline.Elapsed is { } left)
        {
            solver.SetTimeLimit(1 + (long)Math.Max(0, left.TotalMilliseconds));
        }

        bool solved = solver.Solve(parameters) == LinearSolver.ResultStatus.OPTIMAL;
        budget.Spend(columns.Count + (solved ? StepsPerPivot * solver.Iterations() : 0));
        if (solved)
        {
            Value = objective.Value() * unit;
            Duals = new Duals(Array.ConvertAll(rows, row => row?.DualValue() * unit ?? 0), Math.Max(0, batchCount.DualValue() * unit));
        }

        return solved;
    }

    public void Dispose()
    {
        solver.Dispose();
        parameters.Dispose();
    }
}
