using Pickwalk.Checking.Records;
using Pickwalk.Model;

namespace Pickwalk.Checking;

/// <summary>
/// Checks the numbered totes of a plan: each is for one order and is not overfilled. A share is all or part of an order
/// in one batch.
/// </summary>
internal static class ToteCheck
{
    public static void Run(CheckContext context)
    {
        foreach (var batch in context.NewBatches)
        {
            Dictionary<int, ShareRecord>? ownerOfTote = null;
            foreach (var share in batch.Shares)
            {
                if (share.Picks.Exists(pick => pick.Pick.Tote is not null))
                {
                    ownerOfTote ??= [];
                    CheckShare(context, share, ownerOfTote);
                }
            }
        }
    }

    /// <summary>
    /// Whether the tote's limits apply to its contents. They do not apply to a single unit, however large it is, or to
    /// an order that states its number of totes.
    /// </summary>
    public static bool IsLimitedBySize(Goods contents) =>
        contents.StatedLoad(Measures.Totes) is null
        && (contents.Units > 1 || (contents.PicksByProduct?.Count ?? contents.Order.Products.Count) > 1);

    private static void CheckShare(CheckContext context, ShareRecord share, Dictionary<int, ShareRecord> ownerOfTote)
    {
        int batch = share.Batch.Number;
        string order = share.Order.Id;
        share.Totes = [];
        foreach (var pick in share.Picks)
        {
            if (pick.Pick.Tote is { } number)
            {
                share.Totes.TryAdd(number, []);
                share.Totes[number].Add(pick);
            }
        }

        foreach (var (number, picks) in share.Totes)
        {
            if (number < 1)
            {
                context.Report(ViolationKind.WrongTote, $"Batch {batch} has a tote {number}. Totes count from 1.");
            }

            if (!ownerOfTote.TryAdd(number, share))
            {
                string other = ownerOfTote[number].Order.Id;
                context.Report(
                    ViolationKind.WrongTote, $"Batch {batch} puts orders {other} and {order} in tote {number}.");
            }

            if (context.Rules.Tote.Count > 0)
            {
                var contents = picks.Count == share.Picks.Count ? share.Goods : Goods.Of(share.Order, picks);
                CheckSize(context, batch, number, contents);
            }
        }

        if (share.Goods.StatedLoad(Measures.Totes) is not null
            && Math.Ceiling(share.Goods.LoadIn(Measures.Totes).Max) is var allowed && share.Totes.Count > allowed)
        {
            context.Report(
                ViolationKind.WrongTote,
                $"Batch {batch} puts order {order} in {share.Totes.Count} totes; its stated load allows {allowed}.");
        }
    }

    private static void CheckSize(CheckContext context, int batch, int tote, Goods contents)
    {
        foreach (var (measure, limit) in context.Rules.Tote)
        {
            var load = contents.LoadIn(measure);
            if (load.Min > limit && IsLimitedBySize(contents))
            {
                context.Report(
                    ViolationKind.WrongTote,
                    $"Batch {batch} puts {measure} {load} in tote {tote}; a tote holds {Interval.Exactly(limit)}.");
            }
        }
    }
}
