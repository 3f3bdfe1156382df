using Pickwalk.Model;
using Pickwalk.Solving;
using Pickwalk.Waves;

namespace Pickwalk.SolverRules;

/// <summary>
/// Orders or lines of different groups never share a batch. This rule makes sure that each order share has one group.
/// The search then treats shares of different groups as not fitting on a cart together.
/// </summary>
internal sealed class GroupRule(Problem problem) : SolverRule(problem)
{
    public override string Name => "groups";

    public override bool IsUsed =>
        Problem.Orders.Any(order => order.Group is not null || order.LinesToPick.Any(line => line.Group is not null));

    // The bound only considers batches that fit, and so respects groups.
    public override bool KeepsLowerBound(PreparedProblem prepared) => true;

    public override bool SuitsPaperMethods(PreparedProblem prepared) =>
        prepared.Wave.Orders.DistinctBy(share => share.Group).Count() <= 1;

    public override IEnumerable<Obstacle> Obstacles(OrderShare share)
    {
        if (Problem.Rules.AllowsSplits || HasOneGroup(share))
        {
            return [];
        }

        var names = share.Lines.Select(line => line.OrderLine.Group is { } group ? $"'{group}'" : "none").Distinct();
        string text = $"has lines in the groups {string.Join(" and ", names)}, and orders may not be split";
        return [new Obstacle(UnplannedCodes.MixedGroups, text)];
    }

    public override IEnumerable<OrderShare> Separate(OrderShare share) =>
        HasOneGroup(share) ? [share] : share.Lines.GroupBy(line => line.OrderLine.Group).Select(share.With);

    private static bool HasOneGroup(OrderShare share) =>
        Array.TrueForAll(share.Lines, line => line.OrderLine.Group == share.Lines[0].OrderLine.Group);
}
