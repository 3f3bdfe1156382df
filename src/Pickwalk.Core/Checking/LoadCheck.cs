using Pickwalk.Checking.Records;
using Pickwalk.Model;

namespace Pickwalk.Checking;

/// <summary>
/// Checks that each batch is within its cart's limits, and that its stated loads and oversize flag are correct. A
/// measure is something that a cart can limit, such as weight or the number of orders.
/// </summary>
internal static class LoadCheck
{
    public static void Run(CheckContext context)
    {
        foreach (var batch in context.NewBatches)
        {
            CheckLimits(context, batch);
            foreach (var (name, stated) in batch.Stated.Load)
            {
                CheckStatedLoad(context, batch, NormalizeMeasure(name), stated);
            }
        }
    }

    /// <summary>The name of a measure, trimmed and in lower case, because letter case does not matter.</summary>
    public static string NormalizeMeasure(string name) => name.Trim().ToLowerInvariant();

    /// <summary>False only if it is certain that a batch exceeds a cart's limits.</summary>
    public static bool MayFit(CheckContext context, BatchRecord batch, Cart cart) =>
        cart.Capacity.All(limit => batch.LoadIn(limit.Key, context.Rules).Min <= limit.Value);

    /// <summary>True only if the goods certainly fit the cart, even with a simple packing of totes.</summary>
    public static bool SurelyFits(CheckContext context, Goods goods, Cart cart) =>
        cart.Capacity.All(limit => MaxLoad(context, goods, limit.Key) <= limit.Value);

    public static bool SurelyFitsSomeCart(CheckContext context, Goods goods) =>
        context.Problem.Carts.Any(cart => SurelyFits(context, goods, cart));

    /// <summary>The maximum load that the goods can have in a measure, with a simple packing of totes.</summary>
    public static decimal MaxLoad(CheckContext context, Goods goods, string measure) =>
        (measure == Measures.Totes ? ToteCount.Of(goods, context.Rules.Tote) : goods.LoadIn(measure)).Max;

    /// <summary>
    /// False for a measure that the problem does not mention. Another program may have added it to the plan.
    /// </summary>
    public static bool IsKnownMeasure(CheckContext context, BatchRecord batch, string measure)
    {
        bool HasMeasure(Order order) => order.Load.ContainsKey(measure) || order.LinesToPick.Any(line => measure switch
        {
            Measures.Weight => line.Weight is not null,
            Measures.Volume => line.Volume is not null,
            _ => false,
        });

        return measure is Measures.Orders or Measures.Lines or Measures.Units or Measures.Totes
            || context.Problem.Carts.Any(cart => cart.Capacity.ContainsKey(measure))
            || batch.Shares.Exists(share => HasMeasure(share.Order.Order));
    }

    private static void CheckLimits(CheckContext context, BatchRecord batch)
    {
        batch.IsAllowedOversize = context.Rules.Oversize == Oversize.Alone
            && batch.Shares is [var only] && !FitsSomeCart(context, only);
        if (batch.Stated.IsOversize && !batch.IsAllowedOversize)
        {
            string reason = context.Rules.Oversize == Oversize.Alone
                ? "it is not a single order that no cart takes"
                : "the rules do not allow oversize batches";
            context.Report(ViolationKind.WrongLabel, $"Batch {batch.Number} is marked as oversize, but {reason}.");
        }

        foreach (var (measure, limit) in batch.Cart!.Capacity)
        {
            var load = batch.LoadIn(measure, context.Rules);
            if (load.Min > limit && !batch.IsAllowedOversize)
            {
                context.Report(
                    ViolationKind.Overload,
                    $"Batch {batch.Number} has {measure} {load}; the cart takes {Interval.Exactly(limit)}.");
            }
        }
    }

    // Whether a share (one order's goods in a batch) fits some cart, as the plan packs it or with a simple packing.
    private static bool FitsSomeCart(CheckContext context, ShareRecord share) =>
        context.Problem.Carts.Any(
            cart => cart.Capacity.All(limit => share.LoadIn(limit.Key, context.Rules).Max <= limit.Value))
        || SurelyFitsSomeCart(context, share.Goods);

    private static void CheckStatedLoad(CheckContext context, BatchRecord batch, string measure, decimal stated)
    {
        var load = batch.LoadIn(measure, context.Rules);
        if ((stated < load.Min - Tolerance.Load || stated > load.Max + Tolerance.Load)
            && IsKnownMeasure(context, batch, measure))
        {
            context.Report(
                ViolationKind.WrongLoad, $"Batch {batch.Number} states {measure} {stated} and carries {load}.");
        }
    }
}
