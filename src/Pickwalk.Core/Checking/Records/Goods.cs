using Pickwalk.Model;

namespace Pickwalk.Checking.Records;

/// <summary>
/// All or some of one order's units, such as those on a cart or in a tote, and the load that they make.
/// </summary>
internal sealed class Goods
{
    // When a stated load is divided among the parts of an order, each part's load is rounded to this many decimals.
    private const int PartLoadDecimals = 9;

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
    /// The goods of an order that started batches do not pick. If they picked at a location that no line names, it is
    /// not known which line that was for. The result is then more than is really left.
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

    /// <summary>The load that the order states for the whole order in a measure, if any.</summary>
    public decimal? StatedLoad(string measure) =>
        Order.Order.Load.Count > 0 && Order.Order.Load.TryGetValue(measure, out decimal stated) ? stated : null;

    /// <summary>
    /// The goods' load in a measure, such as weight. Totes that the order does not state are counted by
    /// <see cref="ToteCount"/>.
    /// </summary>
    public Interval LoadIn(string measure) => LoadIn(measure, SumOfLines(measure));

    /// <summary>The goods' load in a measure, given the sum over their lines.</summary>
    public Interval LoadIn(string measure, Interval sumOfLines)
    {
        if (StatedLoad(measure) is not { } stated)
        {
            return measure == Measures.Orders ? Interval.Exactly(1) : sumOfLines;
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
        decimal extraLoad = Math.Max(0, stated - Order.SumOfLines(measure)) * Units / Order.Units;
        return new Interval(
            Math.Round(Math.Min(stated, sumOfLines.Min + extraLoad), PartLoadDecimals, MidpointRounding.ToZero),
            Math.Round(
                Math.Min(stated, sumOfLines.Max + extraLoad), PartLoadDecimals, MidpointRounding.ToPositiveInfinity));
    }

    /// <summary>
    /// The sum of a measure over the goods' lines. Part of an order counts all the order's lines for its products.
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
