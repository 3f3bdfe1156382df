using Pickwalk.Checking.Records;

namespace Pickwalk.Checking;

/// <summary>
/// Checks that all orders of a batch have the same group, that all its lines have the same group, and that the batch
/// states these groups. A share is all or part of an order in one batch.
/// </summary>
internal static class GroupCheck
{
    public static void Run(CheckContext context)
    {
        foreach (var batch in context.NewBatches)
        {
            var shares = batch.Shares.FindAll(share => !share.Order.Order.LinesToPick.IsEmpty);
            if (shares.Count > 0 && HasOneOrderGroup(context, batch, shares) && HasOneLineGroup(context, batch, shares))
            {
                CheckLabel(context, batch, shares[0].Order.Order.Group);
            }
        }
    }

    /// <summary>True only if it is certain that all lines of some goods have the same group.</summary>
    public static bool IsSurelyOneGroup(Goods goods) =>
        !goods.Order.HasLineGroups || PossibleGroups(goods).SelectMany(groups => groups).Distinct().Count() <= 1;

    private static bool HasOneOrderGroup(CheckContext context, BatchRecord batch, List<ShareRecord> shares)
    {
        string? group = shares[0].Order.Order.Group;
        if (shares.Find(share => share.Order.Order.Group != group) is not { } other)
        {
            return true;
        }

        ReportMix(context, batch, group, other.Order.Order.Group);
        return false;
    }

    private static bool HasOneLineGroup(CheckContext context, BatchRecord batch, List<ShareRecord> shares)
    {
        if (!shares.Exists(share => share.Order.HasLineGroups))
        {
            return true;
        }

        foreach (var possibleGroups in shares.SelectMany(share => PossibleGroups(share.Goods)))
        {
            batch.LineGroups ??= [.. possibleGroups];
            if (!batch.LineGroups.Overlaps(possibleGroups))
            {
                ReportMix(context, batch, batch.LineGroups.First(), possibleGroups.First());
                return false;
            }

            batch.LineGroups.IntersectWith(possibleGroups);
        }

        return true;
    }

    // For a whole order, each line's group. For part of an order, the groups of the lines that each pick can be for.
    private static IEnumerable<IEnumerable<string?>> PossibleGroups(Goods goods)
    {
        if (goods.PicksByProduct is null)
        {
            return goods.Order.Order.LinesToPick.Select(line => new[] { line.Group });
        }

        return goods.PicksByProduct.SelectMany(entry => entry.Value.Select(pick => PossibleGroups(entry.Key, pick)));
    }

    private static IEnumerable<string?> PossibleGroups(OrderedProduct product, LocatedPick pick)
    {
        if (product.At(pick.Location) is { } source)
        {
            return source.Groups.Concat(product.AnyBin.Groups);
        }

        return product.AnyBin.Lines.Count > 0 ? product.AnyBin.Groups : product.Groups;
    }

    private static void CheckLabel(CheckContext context, BatchRecord batch, string? orderGroup)
    {
        if (batch.Stated.Group is not { } stated)
        {
            return;
        }

        string? LabelFor(string? lineGroup) =>
            orderGroup is null || lineGroup is null ? orderGroup ?? lineGroup : $"{orderGroup} / {lineGroup}";

        batch.LineGroups ??= [null];
        string? label = LabelFor(batch.LineGroups.First());
        batch.LineGroups.RemoveWhere(group => LabelFor(group) != stated);
        if (batch.LineGroups.Count == 0)
        {
            context.Report(
                ViolationKind.WrongLabel,
                $"Batch {batch.Number} states the group '{stated}', but its group is {Quote(label)}.");
        }
    }

    private static void ReportMix(CheckContext context, BatchRecord batch, string? one, string? other) =>
        context.Report(
            ViolationKind.MixedGroups, $"Batch {batch.Number} mixes the groups {Quote(one)} and {Quote(other)}.");

    private static string Quote(string? group) => group is null ? "none" : $"'{group}'";
}
