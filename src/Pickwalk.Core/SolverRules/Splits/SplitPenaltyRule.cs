using Pickwalk.Model;
using Pickwalk.Solving;

namespace Pickwalk.SolverRules.Splits;

/// <summary>Any order may be split, if each further part saves more than the split penalty.</summary>
internal sealed class SplitPenaltyRule(Problem problem) : SolverRule(problem)
{
    private const double BudgetFraction = 0.6;

    public override string Name => "a split penalty";

    public override bool IsUsed => Problem.Rules.SplitPenalty is not null;

    // The bound is for the orders as they are, and splitting them can beat it.
    public override bool KeepsLowerBound(PreparedProblem prepared) => false;

    public override IEnumerable<Diagnostic> Warnings(SolveContext context, Allocation allocation)
    {
        if (!context.Settings.UsesDefaultSearch)
        {
            yield return Diagnostic.Warning(
                DiagnosticCodes.SettingIgnored,
                $"Without the default search, the split penalty splits only the orders that fit no cart.",
                "Use the default search.");
        }
    }

    public override ImprovementStep? ImprovementStep(PreparedProblem prepared) =>
        prepared.Context.Settings.UsesDefaultSearch
            ? new(BudgetFraction, ExtraEffort: prepared.Wave.Orders.Count, new SplitSearch(prepared).Improve)
            : null;
}
