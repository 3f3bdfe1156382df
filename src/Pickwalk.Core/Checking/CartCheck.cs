using Pickwalk.Checking.Records;
using Pickwalk.Model;

namespace Pickwalk.Checking;

/// <summary>
/// Checks that each batch takes a cart that the problem has and that has a trip left. A plan made by hand may leave out
/// its carts. Its batches then get carts that take them, if there is any way to share out the trips.
/// </summary>
internal sealed class CartCheck
{
    private readonly CheckContext context;

    // The kinds of cart, the fastest first.
    private readonly List<CartUse> fleet = [];

    // The carts that can take each batch which names none.
    private readonly Dictionary<BatchRecord, List<CartUse>> choices = [];

    // The carts on which the current search for a trip has looked.
    private readonly HashSet<CartUse> visited = [];

    private CartCheck(CheckContext context)
    {
        this.context = context;
        foreach (var cart in context.Problem.Carts)
        {
            int slower = fleet.FindIndex(use => context.Problem.SpeedOf(use.Cart) < context.Problem.SpeedOf(cart));
            fleet.Insert(slower < 0 ? fleet.Count : slower, new CartUse(cart));
        }
    }

    public static void Run(CheckContext context) => new CartCheck(context).AssignCarts();

    /// <summary>The carts that have a trip left after the started batches and some others.</summary>
    public static List<Cart> CartsWithTripsLeft(CheckContext context, List<BatchRecord> batches)
    {
        List<Cart> carts = [];
        foreach (var cart in context.Problem.Carts)
        {
            if (cart.Trips is not { } trips
                || trips > context.Rules.Started.Count(batch => ReferenceEquals(context.Problem.CartOf(batch), cart))
                    + batches.Count(batch => ReferenceEquals(batch.Cart, cart)))
            {
                carts.Add(cart);
            }
        }

        return carts;
    }

    private void AssignCarts()
    {
        foreach (var started in context.Rules.Started)
        {
            NamedCart(started)?.TripsLeft -= 1;
        }

        List<BatchRecord> withoutCart = [];
        foreach (var batch in context.NewBatches)
        {
            if (NamedCart(batch.Stated) is not { } use)
            {
                withoutCart.Add(batch);
                continue;
            }

            batch.Cart = use.Cart;
            use.TripsLeft--;
            if (use.TripsLeft < 0)
            {
                ReportNoTrip(batch);
            }
        }

        withoutCart.ForEach(ChooseCart);
    }

    private CartUse? NamedCart(Batch batch)
    {
        var cart = context.Problem.CartOf(batch);
        return fleet.Find(use => ReferenceEquals(use.Cart, cart));
    }

    private void ChooseCart(BatchRecord batch)
    {
        var suitable = Prefer(fleet, cart => LoadCheck.MayFit(context, batch, cart));
        if (context.Problem.IsTimed)
        {
            suitable = Prefer(
                suitable, cart => !Tolerance.TimeDiffers(batch.Stated.Time, TimeCheck.SecondsOf(context, batch, cart)));
        }

        batch.Cart = suitable[0].Cart;
        if (batch.Stated.Cart is { } name)
        {
            context.Report(
                ViolationKind.WrongCart, $"Batch {batch.Number} takes the cart '{name}', which the problem lacks.");
            return;
        }

        // After a search that fails, its carts are full for good, so they stay marked as visited.
        choices.Add(batch, suitable);
        if (FindTrip(batch))
        {
            visited.Clear();
        }
        else
        {
            ReportNoTrip(batch);
        }
    }

    // The carts that pass a test, or all of them if none does.
    private static List<CartUse> Prefer(List<CartUse> carts, Func<Cart, bool> passes)
    {
        var passing = carts.FindAll(use => passes(use.Cart));
        return passing.Count > 0 ? passing : carts;
    }

    // An augmenting path, as in bipartite matching: a full cart gets room if one of its batches can take another.
    private bool FindTrip(BatchRecord batch)
    {
        if (choices[batch].Find(use => use.TripsLeft > 0) is { } free)
        {
            free.TripsLeft--;
            free.Chosen.Add(batch);
            batch.Cart = free.Cart;
            return true;
        }

        foreach (var use in choices[batch].FindAll(visited.Add))
        {
            for (int index = use.Chosen.Count - 1; index >= 0; index--)
            {
                if (FindTrip(use.Chosen[index]))
                {
                    use.Chosen[index] = batch;
                    batch.Cart = use.Cart;
                    return true;
                }
            }
        }

        return false;
    }

    private void ReportNoTrip(BatchRecord batch)
    {
        string cart = batch.Cart!.Name is { } name ? $"the cart '{name}'" : "the cart";
        context.Report(
            ViolationKind.WrongCart,
            $"Batch {batch.Number} takes {cart}, whose {batch.Cart.Trips} trips are all used.");
    }

    /// <summary>A kind of cart, with its remaining trips and the batches for which the checker chose it.</summary>
    private sealed class CartUse(Cart cart)
    {
        public Cart Cart => cart;

        public int TripsLeft { get; set; } = cart.Trips ?? int.MaxValue;

        public List<BatchRecord> Chosen { get; } = [];
    }
}
