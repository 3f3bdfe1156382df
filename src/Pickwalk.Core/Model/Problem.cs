using System.Collections.Immutable;
using System.Globalization;

namespace Pickwalk.Model;

/// <summary>A warehouse, its carts and rules, and the orders to pick.</summary>
public sealed class Problem
{
    private const int MostCarts = 32;

    /// <summary>Creates a problem with one kind of cart.</summary>
    /// <param name="warehouse">Where the picker walks.</param>
    /// <param name="cart">What one trip can carry.</param>
    /// <param name="orders">The open orders, in the order in which they came.</param>
    /// <exception cref="InvalidProblemException">Two orders share an id, or the cart limits a measure that no order has.</exception>
    public Problem(Warehouse warehouse, Cart cart, IEnumerable<Order> orders)
        : this(warehouse, [cart ?? throw new ArgumentNullException(nameof(cart))], orders, new Rules())
    {
    }

    /// <summary>Creates a problem with any carts and rules.</summary>
    /// <param name="warehouse">Where the pickers walk.</param>
    /// <param name="carts">The kinds of cart.</param>
    /// <param name="orders">The open orders, in the order in which they came.</param>
    /// <param name="rules">The rules of the floor.</param>
    /// <exception cref="InvalidProblemException">Ids or names repeat, or a limit or rule lacks what it needs.</exception>
    public Problem(Warehouse warehouse, IEnumerable<Cart> carts, IEnumerable<Order> orders, Rules rules)
    {
        ArgumentNullException.ThrowIfNull(warehouse);
        ArgumentNullException.ThrowIfNull(rules);
        (Warehouse, Carts, Orders, Rules) = (warehouse, Named(Require.Items(carts)), Require.Items(orders), rules);

        var ids = new HashSet<string>(Orders.Length);
        if (Orders.FirstOrDefault(order => !ids.Add(order.Id)) is { } repeated)
        {
            throw new InvalidProblemException(
                nameof(orders), $"Two orders have the id '{repeated.Id}'. Merge their lines, or give each its own id.");
        }

        RequireKnown("cart", Carts.SelectMany(cart => cart.Capacity.Keys));
        RequireKnown("tote", rules.Tote.Keys);
        RequireTimes();
    }

    /// <summary>Where the pickers walk.</summary>
    public Warehouse Warehouse { get; }

    /// <summary>The kinds of cart.</summary>
    public ImmutableArray<Cart> Carts { get; }

    /// <summary>The open orders, in the order in which they came.</summary>
    public ImmutableArray<Order> Orders { get; }

    /// <summary>The rules of the floor.</summary>
    public Rules Rules { get; }

    /// <summary>What a plan makes least.</summary>
    public Objective Objective => Rules.Objective ?? (IsTimed ? Objective.Time : Objective.Distance);

    internal bool IsTimed => Carts.All(cart => SpeedOf(cart) is not null);

    internal bool UsesTotes => Rules.Tote.Count > 0 || Carts.Any(cart => cart.Capacity.ContainsKey(Measures.Totes));

    /// <summary>Every code that a plan may stop at.</summary>
    internal IEnumerable<string> Locations => Orders.SelectMany(order => order.LinesToPick).Select(line => line.Location)
        .Concat(OrderedStock.Select(bin => bin.Location))
        .Concat(Rules.Started.SelectMany(batch => batch.Stops).Select(stop => stop.Location))
        .OfType<string>();

    /// <summary>The stock of the products that are ordered.</summary>
    internal StockBin[] OrderedStock => field ??= Rules.Stock.IsEmpty
        ? []
        : [.. Rules.Stock.Join(Orders.SelectMany(order => order.LinesToPick).DistinctBy(Sku), bin => bin.Sku, Sku, (bin, _) => bin)];

    internal double? SpeedOf(Cart cart) => cart.Speed ?? Rules.Timing.Speed;

    /// <summary>The cart that a batch names. It may leave out the only one.</summary>
    internal Cart? CartOf(Batch batch) =>
        Carts is [var only] && (batch.Cart is null || only.Name is null) ? only : Carts.FirstOrDefault(cart => cart.Name == batch.Cart);

    private static string Sku(OrderLine line) => line.Sku;

    private static ImmutableArray<Cart> Named(ImmutableArray<Cart> carts)
    {
        if (carts.Length is 0 or > MostCarts)
        {
            throw new InvalidProblemException(nameof(carts), $"There are {carts.Length} kinds of cart. Give 1 to {MostCarts}.");
        }

        carts = carts.Length == 1
            ? carts
            : [.. carts.Select((cart, index) => cart with { Name = cart.Name ?? (index + 1).ToString(CultureInfo.InvariantCulture) })];
        return carts.GroupBy(cart => cart.Name).FirstOrDefault(alike => alike.Count() > 1) is { } twins
            ? throw new InvalidProblemException(nameof(carts), $"Two carts have the name '{twins.Key}'. Give each its own.")
            : carts;
    }

    // Such a limit is a typing error or a missing column; taking it to mean that everything fits would overload carts.
    private void RequireKnown(string holder, IEnumerable<string> measures)
    {
        bool IsUnknown(string measure) =>
            measure is not (Measures.Orders or Measures.Lines or Measures.Units or Measures.Totes)
            && !Orders.Any(order => order.Load.ContainsKey(measure) || order.Lines.Any(line => line.PerUnit(measure) is not null));
        if (Orders.Any(order => !order.LinesToPick.IsEmpty) && measures.FirstOrDefault(IsUnknown) is { } unknown)
        {
            throw new InvalidProblemException(
                holder, $"The {holder} limits '{unknown}', which no order has. Give the orders' {unknown}, or limit lines or units.");
        }
    }

    // A rule that lacks what it needs would otherwise be ignored.
    private void RequireTimes()
    {
        bool needsSpeed = Rules.Timing.IsGiven || Rules.Pickers is not null || Rules.Objective == Objective.Time
            || Carts.Any(cart => cart.Speed is not null);
        if (needsSpeed && !IsTimed)
        {
            throw new InvalidProblemException(
                "rules", $"Times and pickers need a walking speed for every cart.", "Give the speed, as the distance walked in a second.");
        }

        if (Rules.Pickers is null && Orders.FirstOrDefault(order => (order.Due ?? order.Release) is not null) is { } timed)
        {
            throw new InvalidProblemException(
                "rules", $"Order {timed.Id} has a due or release time, which needs pickers. Say how many pickers there are.");
        }

        if (Objective == Objective.Distance && Orders.FirstOrDefault(order => order.Due is not null) is { } due)
        {
            throw new InvalidProblemException(
                "rules", $"Order {due.Id} has a due time, and then the objective is time. Leave out the objective, or the due times.");
        }
    }
}
