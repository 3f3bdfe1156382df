using Pickwalk.Checking.Records;
using Pickwalk.Model;

namespace Pickwalk.Checking;

/// <summary>
/// Checks that each batch uses a kind of cart that the problem has and that has a trip left (a batch uses one trip). A
/// plan made by hand may name no carts. The checker then assigns carts that fit, if the trips allow it.
/// </summary>
internal sealed class CartCheck
{
    private readonly CheckContext context;

    // The kinds of cart, the fastest first.
    private readonly List<CartUse> fleet = [];

    // For each batch that names no cart, the carts that can carry it.
    private readonly Dictionary<BatchRecord, List<CartUse>> candidateCarts = [];

    // The carts that the current search for a free trip has visited.
    private readonly HashSet<CartUse> visited = [];

    private CartCheck(CheckContext context)
    {
        this.context = context;
        foreach (var cart in context.Problem.Carts)
        {
            int firstSlower = fleet.FindIndex(use => context.Problem.SpeedOf(use.Cart) < context.Problem.SpeedOf(cart));
            fleet.Insert(firstSlower < 0 ? fleet.Count : firstSlower, new CartUse(cart));
        }
    }

    public static void Run(CheckContext context) => new CartCheck(context).AssignCarts();

    /// <summary>The carts that have a trip left after the started batches and the given batches.</summary>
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
        var suitable = FilterOrKeepAll(fleet, cart => LoadCheck.MayFit(context, batch, cart));
        if (context.Problem.IsTimed)
        {
            suitable = FilterOrKeepAll(
                suitable, cart => !Tolerance.TimeDiffers(batch.Stated.Time, TimeCheck.SecondsOf(context, batch, cart)));
        }

        batch.Cart = suitable[0].Cart;
        if (batch.Stated.Cart is { } name)
        {
            context.Report(
                ViolationKind.WrongCart, $"Batch {batch.Number} takes the cart '{name}', which is not in the problem.");
            return;
        }

        // After a failed search, the visited carts can never get a free trip, so they stay marked as visited.
        candidateCarts.Add(batch, suitable);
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
    private static List<CartUse> FilterOrKeepAll(List<CartUse> carts, Func<Cart, bool> passes)
    {
        var passing = carts.FindAll(use => passes(use.Cart));
        return passing.Count > 0 ? passing : carts;
    }

    // Finds an augmenting path, as in bipartite matching: a cart gets a free trip if one of its batches can move to
    // another cart.
    private bool FindTrip(BatchRecord batch)
    {
        if (candidateCarts[batch].Find(use => use.TripsLeft > 0) is { } free)
        {
            free.TripsLeft--;
            free.AssignedBatches.Add(batch);
            batch.Cart = free.Cart;
            return true;
        }

        foreach (var use in candidateCarts[batch].FindAll(visited.Add))
        {
            for (int index = use.AssignedBatches.Count - 1; index >= 0; index--)
            {
                if (FindTrip(use.AssignedBatches[index]))
                {
                    use.AssignedBatches[index] = batch;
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

        public List<BatchRecord> AssignedBatches { get; } = [];
    }
}
