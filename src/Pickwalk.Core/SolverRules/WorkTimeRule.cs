using Pickwalk.Model;
using Pickwalk.Solving;

namespace Pickwalk.SolverRules;

/// <summary>
/// With a walking speed, each batch has a duration, and the objective is time unless the user asks for distance. The
/// cost model turns tour lengths into times for the search.
/// </summary>
internal sealed class WorkTimeRule(Problem problem) : SolverRule(problem)
{
    public override string Name => "time as the objective";

    public override bool IsUsed => Problem.IsTimed;

    // The bound uses the same cost model as the search, with the fastest cart that holds each batch.
    public override bool KeepsLowerBound(PreparedProblem prepared) => true;

    public override bool SuitsPaperMethods(PreparedProblem prepared) => Problem.Objective == Objective.Distance;
}
