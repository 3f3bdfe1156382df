using Pickwalk.Routing;
using Pickwalk.Support;

namespace Pickwalk.TwoStage;

/// <summary>What both methods keep track of: the best solution so far, and the neighbouring batchings that they have looked at.</summary>
internal sealed class Incumbent(Budget budget, Action<long, int> report)
{
    private long steps;

    public BatchRoute[] Walks { get; private set; } = [];

    public long Length { get; private set; } = long.MaxValue;

    public bool IsSpent { get; private set; }

    /// <summary>Counts a step, unless the budget is spent.</summary>
    public bool TakeStep() => !(IsSpent = IsSpent || steps++ >= budget.Steps || budget.Deadline.HasPassed);

    /// <summary>Keeps a solution if it is shorter than the best, and returns whether it was.</summary>
    public bool Offer(TwoStageSolution solution)
    {
        if (solution.Length >= Length)
        {
            return false;
        }

        (Walks, Length) = (solution.Walks(), solution.Length);
        report(Length, Walks.Length);
        return true;
    }
}
