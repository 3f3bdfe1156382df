using Pickwalk.Model;

namespace Pickwalk.Checking.Records;

/// <summary>
/// Bounds on the number of totes that goods need, without packing them. No packing uses fewer than the lower bound.
/// Even filling one tote after another uses no more than the upper bound.
/// </summary>
internal static class ToteCount
{
    // A planner need not pack more totes than this for one order, so a greater upper bound proves nothing.
    private const int MaxTotesPacked = 1000;

    // The size of a unit under a stated load is a quotient. It is rounded to this many decimals, to the safe side.
    private const int SizeDecimals = 9;

    public static Interval Of(Goods goods, IReadOnlyDictionary<string, decimal> tote)
    {
        if (goods.StatedLoad(Measures.Totes) is not null)
        {
            return goods.LoadIn(Measures.Totes);
        }

        // A limit that all the goods together keep to is kept by every tote.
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
        decimal least = LowerBound(goods, items, limits);
        decimal most = UpperBound(items, limits);
        return new Interval(least, most > MaxTotesPacked ? Interval.Unlimited : Math.Max(least, most));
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
        var own = measure switch
        {
            Measures.Units => Interval.Exactly(1),
            Measures.Lines => Interval.Exactly(product.Lines.Count),
            Measures.Weight or Measures.Volume => perUnit(measure),
            _ => default,
        };
        if (goods.StatedLoad(measure) is not { } stated)
        {
            return own;
        }

        decimal extra = Math.Max(0, stated - goods.Order.SumOfLines(measure)) / Math.Max(1, goods.Order.Units);
        return new Interval(
            Math.Round(Math.Min(stated, own.Min + extra), SizeDecimals, MidpointRounding.ToZero),
            Math.Round(own.Max + extra, SizeDecimals, MidpointRounding.ToPositiveInfinity));
    }

    private static decimal LowerBound(Goods goods, List<Item> items, List<KeyValuePair<string, decimal>> limits)
    {
        // A unit that is larger than a tote has one to itself.
        List<Item> others = [];
        decimal alone = 0;
        foreach (var item in items)
        {
            if (limits.Index().Any(limit => item.Sizes[limit.Index].Min > limit.Item.Value))
            {
                alone += Math.Floor(item.Units);
            }
            else
            {
                others.Add(item);
            }
        }

        decimal shared = 0;
        foreach (var (index, (measure, limit)) in limits.Index())
        {
            // Further units of a product add no lines, so sizes in lines do not add up.
            if (measure == Measures.Lines)
            {
                decimal lines = others.Count == items.Count ? goods.LoadIn(measure).Min : 0;
                shared = Math.Max(shared, Math.Ceiling(lines / Math.Max(1, limit)));
                continue;
            }

            decimal total = 0;
            decimal largerThanHalf = 0;
            foreach (var item in others)
            {
                decimal size = item.Sizes[index].Min;
                total += item.Units * size;
                largerThanHalf += 2 * size > limit ? Math.Floor(item.Units) : 0;
                shared = Math.Max(shared, TotesForEqualUnits(Math.Floor(item.Units), size, limit));
            }

            shared = Math.Max(shared, Math.Max(largerThanHalf, Math.Ceiling(total / limit)));
        }

        return Math.Max(1, alone + shared);
    }

    // The better of two simple packings: each item in totes of its own, or all units as if they were the largest.
    private static decimal UpperBound(List<Item> items, List<KeyValuePair<string, decimal>> limits)
    {
        decimal TotesFor(decimal units, Func<int, decimal> size) => limits.Index()
            .Max(limit => TotesForEqualUnits(units, size(limit.Index), limit.Item.Value));

        decimal apart = items.Sum(item => TotesFor(Math.Ceiling(item.Units), index => item.Sizes[index].Max));
        decimal together = TotesFor(
            items.Sum(item => Math.Ceiling(item.Units)), index => items.Max(item => item.Sizes[index].Max));
        return Math.Min(apart, together);
    }

    private static decimal TotesForEqualUnits(decimal units, decimal size, decimal limit)
    {
        if (size > limit)
        {
            return units;
        }

        return units * size <= limit ? Math.Min(1, units) : Math.Ceiling(units / Math.Floor(limit / size));
    }

    /// <summary>The units of one line or pick, and what one of them takes of each of the tote's limits.</summary>
    private sealed record Item(decimal Units, List<Interval> Sizes);
}
