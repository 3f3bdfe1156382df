using Pickwalk.Checking.Records;

namespace Pickwalk.Checking;

/// <summary>
/// Checks that the batches have only orders of the problem, and that an order is in one batch unless it may be split.
/// It also records the order shares (all or part of an order in one batch) and their picks.
/// </summary>
internal static class OrderCheck
{
    public static void Run(CheckContext context)
    {
        foreach (var batch in context.NewBatches)
        {
            AddShares(context, batch);
            AddPicks(context, batch);
        }

        foreach (var order in context.Orders)
        {
            if (order.Shares.Count > 1 && !MayBeSplit(context, order))
            {
                order.IsRepeated = true;
                int first = order.Shares[0].Batch.Number;
                int second = order.Shares[1].Batch.Number;
                context.Report(
                    ViolationKind.RepeatedOrder, $"Order {order.Id} is in batch {first} and again in batch {second}.");
            }
        }
    }

    private static void AddShares(CheckContext context, BatchRecord batch)
    {
        if (batch.Stated.Orders.IsEmpty)
        {
            context.Report(ViolationKind.Redundant, $"Batch {batch.Number} has no orders.");
        }

        foreach (string id in batch.Stated.Orders)
        {
            if (context.FindOrder(id) is not { } order)
            {
                context.Report(
                    ViolationKind.UnknownOrder, $"Batch {batch.Number} has order {id}, which is not in the problem.");
            }
            else if (!order.IsOpen)
            {
                context.Report(
                    ViolationKind.RepeatedOrder,
                    $"Order {id} is in a started batch and again in batch {batch.Number}.");
            }
            else if (ShareIn(batch, order) is not null)
            {
                context.Report(ViolationKind.RepeatedOrder, $"Order {id} is listed twice in batch {batch.Number}.");
            }
            else
            {
                var share = new ShareRecord(order, batch);
                order.Shares.Add(share);
                batch.Shares.Add(share);
            }
        }
    }

    private static void AddPicks(CheckContext context, BatchRecord batch)
    {
        for (int stop = 0; stop < batch.Stops.Length; stop++)
        {
            var location = batch.Stops[stop];
            foreach (var pick in batch.Stated.Stops[stop].Picks)
            {
                if (pick.Quantity is > 0 and <= LocatedPick.MaxUnits
                    && ShareIn(batch, context.FindOrder(pick.Order)) is { } share)
                {
                    share.Picks.Add(new LocatedPick(location, pick));
                    continue;
                }

                string fault = pick.Quantity is > 0 and <= LocatedPick.MaxUnits
                    ? $" for order {pick.Order}, which it does not carry"
                    : ", which is not a valid quantity";
                context.Report(
                    ViolationKind.WrongPick,
                    $"Batch {batch.Number} picks {pick.Quantity} of {pick.Sku} at {location.Code}{fault}.");
            }
        }
    }

    // Batches are read in turn, so the current batch's share is the order's last.
    private static ShareRecord? ShareIn(BatchRecord batch, OrderRecord? order) =>
        order?.Shares is [.., var last] && last.Batch == batch ? last : null;

    // Without a split penalty, an order may be split only if no cart can carry it whole. If trips are limited, that can
    // be any order, because the large carts may have no trip left.
    private static bool MayBeSplit(CheckContext context, OrderRecord order)
    {
        if (!context.AllowsSplits)
        {
            return false;
        }

        if (context.Rules.SplitPenalty is not null || context.Problem.Carts.Any(cart => cart.Trips is not null))
        {
            return true;
        }

        var goods = Goods.StillOpen(order, context.Locations);
        return !GroupCheck.IsSurelyOneGroup(goods) || !LoadCheck.SurelyFitsSomeCart(context, goods);
    }
}
