using Pickwalk.Checking.Records;

namespace Pickwalk.Checking;

/// <summary>
/// Takes the picks of the new batches out of the stock, and checks that no bin is overdrawn.
/// </summary>
internal static class StockCheck
{
    public static void Run(CheckContext context)
    {
        if (context.Rules.Stock.IsEmpty)
        {
            return;
        }

        List<StockBalance.Limit> overdrawn = [];
        foreach (var share in context.NewBatches.SelectMany(batch => batch.Shares))
        {
            foreach (var pick in share.Picks)
            {
                if (context.Stock.LimitAt(pick.Sku, pick.Location!) is not { } limit)
                {
                    continue;
                }

                if (limit.Left >= 0 && limit.Left < pick.Units)
                {
                    overdrawn.Add(limit);
                }

                limit.Left -= pick.Units;
            }
        }

        foreach (var limit in overdrawn)
        {
            string source = limit.Location?.Code ?? "the stock";
            context.Report(
                ViolationKind.Overdrawn,
                $"The plan takes {-limit.Left:0.############} more of {limit.Sku} than {source} holds.");
        }
    }
}
