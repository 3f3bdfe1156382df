using Pickwalk.Model;

namespace Pickwalk.Checking.Records;

/// <summary>
/// Bounds on the number of totes that goods need, without packing them. No packing uses fewer than the lower bound.
/// Even a simple packing, which fills one tote after another, uses no more than the upper bound.
/// </summary>
internal static class ToteCount
{
    // A planner need not pack more totes than this for one order, so a greater upper bound proves nothing.
    private const int MaxTotesPacked = 1000;

    // If the order states its load, a unit's size comes from a division. It is rounded outwards to this many decimals.
    private const int SizeDecimals = 9;

    public static Interval Of(Goods goods, IReadOnlyDictionary<string, decimal> tote)
    {
        if (goods.StatedLoad(Measures.Totes) is not null)
        {
            return goods.LoadIn(Measures.Totes);
        }

        // If all the goods together are within a limit, every tote is too, so that limit can be ignored.
        List<KeyValuePair<string, decimal>> limits = [];
        foreach (var limit in tote)
        {
            if (goods.LoadIn(limit.Key).Max > limit.Value)
            {
                limits.Add(limit);
            }
        }

        if (limits.Count == 0)
        {
            return Interval.Exactly(1);
        }

        var items = ItemsOf(goods, limits);
        decimal minTotes = LowerBound(goods, items, limits);
        decimal maxTotes = UpperBound(items, limits);
        return new Interval(minTotes, maxTotes > MaxTotesPacked ? Interval.Unlimited : Math.Max(minTotes, maxTotes));
    }

    private static List<Item> ItemsOf(Goods goods, List<KeyValuePair<string, decimal>> limits)
    {
        List<Item> items = [];
        void Add(OrderedProduct product, decimal units, Func<string, Interval> perUnit) =>
            items.Add(new Item(units, limits.ConvertAll(limit => UnitSize(goods, product, limit.Key, perUnit))));

        if (goods.PicksByProduct is null)
        {
            foreach (var line in goods.Order.Order.LinesToPick)
            {
                var product = goods.Order.Products[line.Sku];
                Add(product, line.Quantity, measure => Interval.Exactly(OrderedProduct.PerUnit(line, measure)));
            }

            return items;
        }

        foreach (var (product, picks) in goods.PicksByProduct)
        {
            foreach (var pick in picks)
            {
                decimal units = Math.Min(pick.Units, product.Units);
                Add(product, units, measure => product.PerUnitAt(pick.Location, measure));
            }
        }

        return items;
    }

    private static Interval UnitSize(
        Goods goods, OrderedProduct product, string measure, Func<string, Interval> perUnit)
    {
        var sizeFromLine = measure switch
        {
            Measures.Units => Interval.Exactly(1),
            Measures.Lines => Interval.Exactly(product.Lines.Count),
            Measures.Weight or Measures.Volume => perUnit(measure),
            _ => default,
        };
        if (goods.StatedLoad(measure) is not { } stated)
        {
            return sizeFromLine;
        }

        decimal extraPerUnit = Math.Max(0, stated - goods.Order.SumOfLines(measure)) / Math.Max(1, goods.Order.Units);
        return new Interval(
            Math.Round(Math.Min(stated, sizeFromLine.Min + extraPerUnit), SizeDecimals, MidpointRounding.ToZero),
            Math.Round(sizeFromLine.Max + extraPerUnit, SizeDecimals, MidpointRounding.ToPositiveInfinity));
    }

    private static decimal LowerBound(Goods goods, List<Item> items, List<KeyValuePair<string, decimal>> limits)
    {
        // A unit that is larger than a tote gets a tote of its own.
        List<Item> fittingItems = [];
        decimal oversizeUnits = 0;
        foreach (var item in items)
        {
            if (limits.Index().Any(limit => item.Sizes[limit.Index].Min > limit.Item.Value))
            {
                oversizeUnits += Math.Floor(item.Units);
            }
            else
            {
                fittingItems.Add(item);
            }
        }

        decimal sharedTotes = 0;
        foreach (var (index, (measure, limit)) in limits.Index())
        {
            // Further units of a product add no lines, so sizes in lines do not add up.
            if (measure == Measures.Lines)
            {
                decimal lines = fittingItems.Count == items.Count ? goods.LoadIn(measure).Min : 0;
                sharedTotes = Math.Max(sharedTotes, Math.Ceiling(lines / Math.Max(1, limit)));
                continue;
            }

            decimal total = 0;
            decimal largerThanHalf = 0;
            foreach (var item in fittingItems)
            {
                decimal size = item.Sizes[index].Min;
                total += item.Units * size;
                largerThanHalf += 2 * size > limit ? Math.Floor(item.Units) : 0;
                sharedTotes = Math.Max(sharedTotes, TotesForEqualUnits(Math.Floor(item.Units), size, limit));
            }

            sharedTotes = Math.Max(sharedTotes, Math.Max(largerThanHalf, Math.Ceiling(total / limit)));
        }

        return Math.Max(1, oversizeUnits + sharedTotes);
    }

    // The better of two simple packings: each item in totes of its own, or all units as if they were the largest.
    private static decimal UpperBound(List<Item> items, List<KeyValuePair<string, decimal>> limits)
    {
        decimal TotesFor(decimal units, Func<int, decimal> size) => limits.Index()
            .Max(limit => TotesForEqualUnits(units, size(limit.Index), limit.Item.Value));

        decimal totesIfSeparate =
            items.Sum(item => TotesFor(Math.Ceiling(item.Units), index => item.Sizes[index].Max));
        decimal totesIfMixed = TotesFor(
            items.Sum(item => Math.Ceiling(item.Units)), index => items.Max(item => item.Sizes[index].Max));
        return Math.Min(totesIfSeparate, totesIfMixed);
    }

    private static decimal TotesForEqualUnits(decimal units, decimal size, decimal limit)
    {
        if (size > limit)
        {
            return units;
        }

        return units * size <= limit ? Math.Min(1, units) : Math.Ceiling(units / Math.Floor(limit / size));
    }

    /// <summary>The units of one line or pick, and the size of one unit in each measure that the tote limits.</summary>
    private sealed record Item(decimal Units, List<Interval> Sizes);
}
