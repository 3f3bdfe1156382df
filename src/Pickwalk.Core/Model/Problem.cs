using System.Collections.Immutable;

namespace Pickwalk.Model;

/// <summary>A warehouse, its cart and the orders to pick.</summary>
public sealed class Problem
{
    /// <summary>Creates a problem.</summary>
    /// <param name="warehouse">Where the picker walks.</param>
    /// <param name="cart">What one trip can carry.</param>
    /// <param name="orders">The open orders, in the order in which they came.</param>
    /// <exception cref="InvalidProblemException">Two orders share an id, or the cart limits a measure that no order has.</exception>
    public Problem(Warehouse warehouse, Cart cart, IEnumerable<Order> orders)
    {
        ArgumentNullException.ThrowIfNull(warehouse);
        ArgumentNullException.ThrowIfNull(cart);
        Warehouse = warehouse;
        Cart = cart;
        Orders = Require.Items(orders);

        var ids = new HashSet<string>(Orders.Length);
        if (Orders.FirstOrDefault(order => !ids.Add(order.Id)) is { } repeated)
        {
            throw new InvalidProblemException(
                nameof(orders), $"Two orders have the id '{repeated.Id}'. Merge their lines, or give each its own id.");
        }

        // Such a limit is a typing error or a missing column; taking it to mean that everything fits would overload carts.
        if (Orders.Any(order => !order.LinesToPick.IsEmpty) && cart.Capacity.Keys.FirstOrDefault(IsUnknown) is { } unknown)
        {
            throw new InvalidProblemException(
                nameof(cart),
                $"The cart limits '{unknown}', which no order has. Give the orders' {unknown}, or limit orders, lines or units.");
        }
    }

    /// <summary>Where the picker walks.</summary>
    public Warehouse Warehouse { get; }

    /// <summary>What one trip can carry.</summary>
    public Cart Cart { get; }

    /// <summary>The open orders, in the order in which they came.</summary>
    public ImmutableArray<Order> Orders { get; }

    internal IEnumerable<string> Locations => Orders.SelectMany(order => order.LinesToPick).Select(line => line.Location).OfType<string>();

    private bool IsUnknown(string measure) =>
        measure is not (Measures.Orders or Measures.Lines or Measures.Units)
        && !Orders.Any(order => order.Load.ContainsKey(measure) || order.Lines.Any(line => line.PerUnit(measure) is not null));
}
