using Pickwalk.Model;
using Pickwalk.Solving;

namespace Pickwalk.SolverRules;

/// <summary>
/// Orders with a higher priority are the first to get scarce stock, trips and pickers, and their delays count more.
/// Priorities are only sort keys and weights, which the allocator and the scheduler read from the orders.
/// </summary>
internal sealed class PriorityRule(Problem problem) : SolverRule(problem)
{
    public override string Name => "priorities";

    public override bool IsUsed => Problem.Orders.Any(order => order.Priority != 0);

    // Priorities change neither which batches fit nor what they cost.
    public override bool KeepsLowerBound(PreparedProblem prepared) => true;

    public override bool SuitsPaperMethods(PreparedProblem prepared) => true;
}
