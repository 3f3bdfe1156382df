using Pickwalk.Model;
using Pickwalk.Solving;
using Pickwalk.Waves;
using static System.FormattableString;

namespace Pickwalk.SolverRules;

/// <summary>A batch has to keep all the limits of its cart. Every problem uses this rule.</summary>
internal sealed class CapacityRule(Problem problem) : SolverRule(problem)
{
    public override string Name => "a cart's limits";

    public override bool IsUsed => true;

    /// <summary>
    /// How a share exceeds the cart that it overloads least, such as "weighs 350; the cart takes 20".
    /// </summary>
    public static IEnumerable<string> Overloads(OrderShare share, Problem problem)
    {
        var largest = problem.Carts.MinBy(cart => share.FractionOf(cart.Capacity))!;
        string cartName = problem.Carts.Length == 1 ? "the cart" : "the largest cart";
        foreach (var (measure, limit) in largest.Capacity)
        {
            var load = share.LoadOf(measure);
            if (!load.IsWithin(limit))
            {
                yield return Invariant($"{Describe(measure, load.Amount)}; {cartName} takes {limit:0.############}");
            }
        }
    }

    // Loads follow from the orders alone, and the bound is computed for exactly these limits.
    public override bool KeepsLowerBound(PreparedProblem prepared) => true;

    public override bool SuitsPaperMethods(PreparedProblem prepared) => true;

    public override IEnumerable<Obstacle> Obstacles(OrderShare share)
    {
        bool acceptsOversize = Problem.Rules.Oversize == Oversize.Alone || Problem.Rules.AllowsSplits;
        return acceptsOversize || share.FitsAny(Problem.Carts)
            ? []
            : Overloads(share, Problem).Select(text => new Obstacle(UnplannedCodes.Oversize, text));
    }

    public override IEnumerable<Diagnostic> Warnings(SolveContext context, Allocation allocation)
    {
        var limited = Problem.Carts.SelectMany(cart => cart.Capacity.Keys).Union(Problem.Rules.Tote.Keys);
        foreach (string measure in limited.Where(measure => measure is Measures.Weight or Measures.Volume))
        {
            var unknown = allocation.Shares.Select(share => share.Order).Distinct()
                .Where(order => !order.Load.ContainsKey(measure))
                .SelectMany(order => order.LinesToPick, (order, line) => (order.Id, Line: line))
                .Where(entry => entry.Line.PerUnit(measure) is null)
                .ToList();
            if (unknown is [var (id, line), ..])
            {
                string lines = unknown.Count == 1 ? "One line has" : Invariant($"{unknown.Count:N0} lines have");
                yield return Diagnostic.Warning(
                    DiagnosticCodes.UnknownLoad,
                    $"{lines} no {measure}, such as {line.Sku} in order {id}.",
                    "That counts as 0, so a cart may be overloaded.");
            }
        }
    }

    private static string Describe(string measure, decimal amount) => measure switch
    {
        Measures.Weight => Invariant($"weighs {amount:0.############}"),
        Measures.Lines or Measures.Units or Measures.Totes => Invariant($"has {amount:0.############} {measure}"),
        _ => Invariant($"has {measure} {amount:0.############}"),
    };
}
