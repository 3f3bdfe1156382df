using Pickwalk.Quantities;
using Pickwalk.Routing;
using Pickwalk.Support;

namespace Pickwalk.TwoStage;

/// <summary>The best solution that a two-stage method has found so far, and the steps that it has taken.</summary>
/// <param name="budget">Limits the steps and the time. A step is about one neighbouring solution.</param>
/// <param name="report">Receives the length and the number of batches of each new best solution.</param>
internal sealed class Incumbent(Budget budget, Action<long, int> report)
{
    private const int MovesBetweenDeadlineChecks = 1 << 16;

    private long steps;
    private long examinedMoves;

    /// <summary>The best solution's batches, each with its route.</summary>
    public BatchRoute[] Routes { get; private set; } = [];

    public ObjectiveValue Objective { get; private set; } = ObjectiveValue.Worst;

    /// <summary>Whether the method must stop.</summary>
    public bool IsBudgetSpent { get; private set; }

    /// <summary>Counts a step. Returns false if the budget does not allow it.</summary>
    public bool TryTakeStep()
    {
        if (!IsBudgetSpent)
        {
            IsBudgetSpent = steps >= budget.Steps || budget.Deadline.HasPassed;
            steps++;
        }

        return !IsBudgetSpent;
    }

    /// <summary>
    /// Counts an examined move, which uses no step of the budget, and checks the deadline at intervals.
    /// </summary>
    public void CountExaminedMove()
    {
        if (++examinedMoves % MovesBetweenDeadlineChecks == 0 && budget.Deadline.HasPassed)
        {
            IsBudgetSpent = true;
        }
    }

    /// <summary>Keeps a solution if it is better than the best so far, and returns whether it was.</summary>
    public bool KeepIfBetter(TwoStageSolution solution)
    {
        if (solution.Objective >= Objective)
        {
            return false;
        }

        Routes = solution.CopyRoutes();
        Objective = solution.Objective;
        report(solution.Length, Routes.Length);
        return true;
    }
}
