using Pickwalk.Model;

namespace Pickwalk.Checking.Records;

/// <summary>
/// All or some of one order's units, such as those on a cart or in a tote, and the load that they make.
/// </summary>
internal sealed class Goods
{
    // A part's share of a stated load is rounded up to this many decimals.
    private const int ShareDecimals = 9;

    private Goods(OrderRecord order, Dictionary<OrderedProduct, List<LocatedPick>>? picks, decimal units)
    {
        Order = order;
        PicksByProduct = picks;
        Units = units;
    }

    public OrderRecord Order { get; }

    /// <summary>The picks that make up a part of the order; null for the whole order.</summary>
    public Dictionary<OrderedProduct, List<LocatedPick>>? PicksByProduct { get; }

    public decimal Units { get; }

    public static Goods Whole(OrderRecord order) => new(order, picks: null, order.Units);

    /// <summary>The goods that some picks take. Picks of products that the order lacks are left out.</summary>
    public static Goods Of(OrderRecord order, IEnumerable<LocatedPick> picks)
    {
        Dictionary<OrderedProduct, List<LocatedPick>> byProduct = [];
        decimal units = 0;
        foreach (var pick in picks)
        {
            if (order.Products.TryGetValue(pick.Sku, out var product))
            {
                byProduct.TryAdd(product, []);
                byProduct[product].Add(pick);
                units += pick.Units;
            }
        }

        return new Goods(order, byProduct, Math.Min(units, order.Units));
    }

    /// <summary>
    /// What started batches leave of an order. If they picked at a location that no line names, it is not known which
    /// line that was for. The result is then more than is really left.
    /// </summary>
    public static Goods StillOpen(OrderRecord order, LocationTable locations) =>
        order.IsStarted ? Of(order, OpenPicks(order, locations)) : Whole(order);

    /// <summary>The goods of <see cref="StillOpen"/> as picks, one for each product and location.</summary>
    public static List<LocatedPick> OpenPicks(OrderRecord order, LocationTable locations)
    {
        List<LocatedPick> picks = [];
        foreach (var product in order.Products.Values)
        {
            void Add(LocationRecord? location, decimal units)
            {
                if (Math.Min(units, product.OpenUnits) is > 0 and var open)
                {
                    picks.Add(new LocatedPick(location, new Pick(order.Id, product.Sku, open)));
                }
            }

            foreach (var (code, source) in product.ByLocation)
            {
                Add(locations[code], source.OpenUnits);
            }

            Add(location: null, product.AnyBin.OpenUnits);
        }

        return picks;
    }

    /// <summary>The load that the order states for all of itself in a measure, if it states one.</summary>
    public decimal? StatedLoad(string measure) =>
        Order.Order.Load.Count > 0 && Order.Order.Load.TryGetValue(measure, out decimal stated) ? stated : null;

    /// <summary>
    /// What the goods take of a measure. Totes that the order does not state are counted by <see cref="ToteCount"/>.
    /// </summary>
    public Interval LoadIn(string measure) => LoadIn(measure, SumOfLines(measure));

    /// <summary>What the goods take of a measure, given what their own lines add up to.</summary>
    public Interval LoadIn(string measure, Interval ownLines)
    {
        if (StatedLoad(measure) is not { } stated)
        {
            return measure == Measures.Orders ? Interval.Exactly(1) : ownLines;
        }

        if (Units >= Order.Units || measure == Measures.Orders)
        {
            return Interval.Exactly(stated);
        }

        if (measure == Measures.Totes)
        {
            return Interval.Exactly(Math.Ceiling(stated * Units / Order.Units));
        }

        // What the order states beyond the sum of its lines, such as packaging, is spread evenly over its units.
        decimal extra = Math.Max(0, stated - Order.SumOfLines(measure)) * Units / Order.Units;
        return new Interval(
            Math.Round(Math.Min(stated, ownLines.Min + extra), ShareDecimals, MidpointRounding.ToZero),
            Math.Round(Math.Min(stated, ownLines.Max + extra), ShareDecimals, MidpointRounding.ToPositiveInfinity));
    }

    /// <summary>
    /// What the goods' own lines add up to. A part counts all the order's lines for the products that it has.
    /// </summary>
    public Interval SumOfLines(string measure)
    {
        if (PicksByProduct is null)
        {
            return Interval.Exactly(Order.SumOfLines(measure));
        }

        if (measure is not (Measures.Lines or Measures.Weight or Measures.Volume))
        {
            return Interval.Exactly(measure == Measures.Units ? Units : 0);
        }

        Interval sum = default;
        foreach (var (product, picks) in PicksByProduct)
        {
            sum += measure == Measures.Lines ? Interval.Exactly(product.Lines.Count) : product.AmountOf(picks, measure);
        }

        return sum;
    }
}
