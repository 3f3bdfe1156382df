using Pickwalk.Checking.Records;
using Pickwalk.Model;

namespace Pickwalk.Checking;

/// <summary>
/// Checks how long each batch takes, and all of them together. Without a speed, no time can be checked.
/// </summary>
internal static class TimeCheck
{
    /// <summary>Returns the seconds that all batches take, if the speed is known.</summary>
    public static double? Run(CheckContext context)
    {
        if (!context.Problem.IsTimed)
        {
            return null;
        }

        double total = 0;
        foreach (var batch in context.Batches)
        {
            if (batch.Earlier is { } earlier)
            {
                batch.Seconds = (earlier.Time ?? batch.Stated.Time)?.TotalSeconds ?? 0;
            }
            else
            {
                batch.Seconds = SecondsOf(context, batch, batch.Cart!);
                if (Tolerance.TimeDiffers(batch.Stated.Time, batch.Seconds))
                {
                    double stated = batch.Stated.Time!.Value.TotalSeconds;
                    context.Report(
                        ViolationKind.WrongTime,
                        $"Batch {batch.Number} states a time of {stated} s and takes {batch.Seconds:0.###} s.");
                }
            }

            total += batch.Seconds;
        }

        if (Tolerance.TimeDiffers(context.Plan.Time, total))
        {
            double stated = context.Plan.Time!.Value.TotalSeconds;
            context.Report(ViolationKind.WrongTime, $"The plan states a time of {stated} s and takes {total:0.###} s.");
        }

        return total;
    }

    /// <summary>The seconds that a batch takes with a cart.</summary>
    public static double SecondsOf(CheckContext context, BatchRecord batch, Cart cart)
    {
        var timing = context.Rules.Timing;
        double seconds = timing.PerBatch.TotalSeconds + (batch.Distance / context.Problem.SpeedOf(cart)!.Value);
        foreach (var stop in batch.Stops)
        {
            seconds += (timing.PerStop + timing.Locations.GetValueOrDefault(stop.Code)).TotalSeconds;
        }

        foreach (var share in batch.Shares)
        {
            seconds += ((double)share.Goods.Units * timing.PerUnit.TotalSeconds) + SecondsForLines(share.Goods, timing);
        }

        return seconds;
    }

    // Part of a split order is charged the time of all the order's lines for the products in that part.
    private static double SecondsForLines(Goods goods, Timing timing)
    {
        double PerLine(string sku) => (timing.PerLine + timing.Products.GetValueOrDefault(sku)).TotalSeconds;

        double seconds = 0;
        if (goods.PicksByProduct is null)
        {
            foreach (var line in goods.Order.Order.LinesToPick)
            {
                seconds += PerLine(line.Sku);
            }

            return seconds;
        }

        foreach (var product in goods.PicksByProduct.Keys)
        {
            seconds += product.Lines.Count * PerLine(product.Sku);
        }

        return seconds;
    }
}
