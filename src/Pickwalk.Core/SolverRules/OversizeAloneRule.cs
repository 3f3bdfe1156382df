using Pickwalk.Model;
using Pickwalk.Solving;
using Pickwalk.Waves;

namespace Pickwalk.SolverRules;

/// <summary>An order that is too large for every cart gets a batch to itself.</summary>
internal sealed class OversizeAloneRule(Problem problem) : SolverRule(problem)
{
    public override string Name => "oversize orders that go alone";

    public override bool IsUsed => Problem.Rules.Oversize == Oversize.Alone;

    // Among several kinds of cart, the oversize order is given the one that it overloads least, not the cheapest.
    public override bool KeepsLowerBound(PreparedProblem prepared) =>
        Problem.Carts.Length == 1 || !HasOversize(prepared);

    public override bool SuitsPaperMethods(PreparedProblem prepared) => !HasOversize(prepared);

    public override OrderShare[]? MakeFit(OrderShare share, Cart[] carts, SolveContext context) =>
        share.FitsAny(Problem.Carts) ? null : [share.AsOversize()];

    private static bool HasOversize(PreparedProblem prepared) => prepared.Wave.Orders.Any(share => share.IsOversize);
}
