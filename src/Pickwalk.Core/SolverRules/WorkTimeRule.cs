using Pickwalk.Inventory;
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

    public override IEnumerable<Diagnostic> Warnings(SolveContext context, Allocation allocation)
    {
        var timing = Problem.Rules.Timing;
        var skus = allocation.Shares.SelectMany(share => share.Lines).Select(line => line.Sku);
        return
        [
            .. WarnOfOtherSpelling(timing.Products, skus, sku => sku.ToUpperInvariant()),
            .. WarnOfOtherSpelling(timing.Locations, Problem.Locations, BinSpelling.Normalise),
        ];
    }

    // Extra times apply only to codes with exactly the same spelling.
    private static IEnumerable<Diagnostic> WarnOfOtherSpelling(
        IReadOnlyDictionary<string, TimeSpan> extraTimes, IEnumerable<string> used, Func<string, string> normalise)
    {
        if (extraTimes.Count == 0)
        {
            yield break;
        }

        var listed = extraTimes.Keys.ToLookup(normalise);
        var missed = used.Distinct().Where(code => !extraTimes.ContainsKey(code) && listed.Contains(normalise(code)));
        foreach (string code in missed.Take(1))
        {
            yield return Diagnostic.Warning(
                DiagnosticCodes.SettingIgnored,
                $"The extra time for '{listed[normalise(code)].First()}' is not applied to '{code}'.",
                "If they are the same, spell them alike.");
        }
    }
}
