using Google.OrTools.LinearSolver;
using Pickwalk.Support;
using Pickwalk.Waves;
using LinearSolver = Google.OrTools.LinearSolver.Solver;

namespace Pickwalk.Bounds;

/// <summary>
/// The restricted master problem of column generation: the linear relaxation (LP) of set partitioning, solved with
/// GLOP. A column is a batch. Each order must be covered exactly once, and there must be at least as many batches as
/// the total load needs.
/// </summary>
/// <remarks>Its value is a lower bound only if no batch outside it has a negative reduced cost.</remarks>
internal sealed class PartitionLp : IDisposable
{
    // Without presolve, GLOP continues from its last basis after columns are added.
    private const string GlopParameters = "use_preprocessing:false use_scaling:false";

    // One simplex iteration counts as this many steps of the work budget.
    private const int StepsPerPivot = 20;

    // From this many rows × columns, a solve is slow enough to be worth a thread that interrupts it on cancellation.
    private const int LargeLpSize = 200_000;

    private readonly LinearSolver solver = new("", LinearSolver.OptimizationProblemType.GLOP_LINEAR_PROGRAMMING);
    private readonly MPSolverParameters parameters = new();
    private readonly Objective objective;

    // By order. It is null for orders that are not in this LP.
    private readonly Constraint?[] orderRows;
    private readonly Constraint batchCountRow;
    private readonly List<Column> columns = [];
    private readonly List<Variable> variables = [];
    private readonly HashSet<ulong> columnKeys = [];
    private readonly double costScale;

    /// <param name="orders">The orders to cover.</param>
    /// <param name="loads">The orders' loads and the carts' capacities.</param>
    /// <param name="costScale">A typical cost. Costs are divided by it, to keep the solver's numbers near 1.</param>
    public PartitionLp(int[] orders, Loads loads, double costScale)
    {
        Orders = orders;
        this.costScale = costScale;
        solver.SetSolverSpecificParametersAsString(GlopParameters);
        parameters.SetIntegerParam(
            MPSolverParameters.IntegerParam.PRESOLVE, (int)MPSolverParameters.PresolveValues.PRESOLVE_OFF);
        objective = solver.Objective();
        orderRows = new Constraint?[loads.OrderCount];
        foreach (int order in orders)
        {
            orderRows[order] = solver.MakeConstraint(1, 1);
        }

        int minBatches = Math.Max(1, loads.BatchesFor(loads.Sum(orders)));
        batchCountRow = solver.MakeConstraint(minBatches, double.PositiveInfinity);
    }

    public int[] Orders { get; }

    public IReadOnlyList<Column> Columns => columns;

    /// <summary>The optimal value of the last successful solve, in the unit of the batches' costs.</summary>
    public double ObjectiveValue { get; private set; }

    /// <summary>The dual values of the last successful solve.</summary>
    public Duals Duals { get; private set; } = new([], 0);

    /// <summary>Whether the LP has a column with this hash of its orders.</summary>
    public bool Contains(ulong key) => columnKeys.Contains(key);

    /// <summary>Adds a column, unless the LP already has it. Returns whether it was new.</summary>
    public bool Add(Column column)
    {
        if (!columnKeys.Add(column.Key))
        {
            return false;
        }

        var variable = solver.MakeNumVar(0, double.PositiveInfinity, "");
        objective.SetCoefficient(variable, column.Cost / costScale);
        batchCountRow.SetCoefficient(variable, 1);
        foreach (int order in column.Orders)
        {
            orderRows[order]!.SetCoefficient(variable, 1);
        }

        columns.Add(column);
        variables.Add(variable);
        return true;
    }

    /// <summary>Adds several columns, and returns whether any of them was new.</summary>
    public bool AddAll(IEnumerable<Column> candidates)
    {
        bool isAnyNew = false;
        foreach (var column in candidates)
        {
            isAnyNew |= Add(column);
        }

        return isAnyNew;
    }

    public Column[] LowestReducedCostColumns(int count) => [.. columns.OrderBy(Duals.ReducedCost).Take(count)];

    /// <summary>Each column's value in the last solve. It may be called only until the LP is changed.</summary>
    public double[] ColumnValues() => [.. variables.Select(variable => variable.SolutionValue())];

    /// <summary>Solves the LP. Returns false if the deadline has passed or the solver has failed.</summary>
    public bool Solve(Budget budget)
    {
        if (budget.Deadline.HasPassed)
        {
            return false;
        }

        if (budget.Deadline.Limit - budget.Deadline.Elapsed is { } timeLeft)
        {
            solver.SetTimeLimit(1 + (long)Math.Max(0, timeLeft.TotalMilliseconds));
        }

        bool isLarge = (long)Orders.Length * columns.Count >= LargeLpSize;
        using var watchdog = isLarge ? new Watchdog(budget.Deadline, () => solver.InterruptSolve()) : null;
        bool isSolved = solver.Solve(parameters) == LinearSolver.ResultStatus.OPTIMAL;
        budget.Spend(columns.Count + (isSolved ? StepsPerPivot * solver.Iterations() : 0));
        if (isSolved)
        {
            ObjectiveValue = objective.Value() * costScale;
            Duals = new Duals(
                Array.ConvertAll(orderRows, row => row?.DualValue() * costScale ?? 0),
                Math.Max(0, batchCountRow.DualValue() * costScale));
        }

        // If a dual value were NaN, pricing would find no column, and that would look like a proof of optimality.
        return isSolved && double.IsFinite(Duals.ObjectiveValue(batchCount: 1));
    }

    public void Dispose()
    {
        solver.Dispose();
        parameters.Dispose();
    }
}
