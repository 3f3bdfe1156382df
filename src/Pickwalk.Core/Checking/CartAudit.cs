using Pickwalk.Model;
using Pickwalk.Solving;
using Pickwalk.Waves;

namespace Pickwalk.Checking;

/// <summary>Checks what is on each cart: its load, totes and groups, and that it has a trip left.</summary>
internal sealed class CartAudit(Problem problem, Screening screening, Fleet fleet, Violations violations)
{
    private readonly Dictionary<Cart, int> spare = problem.Carts.ToDictionary(cart => cart, fleet.TripsOf);

    /// <summary>Returns the batch's cart. One that names none gets the first that takes it.</summary>
    public Cart Check(Batch batch, OrderShare[] pieces, HashSet<string> split)
    {
        var totes = CheckTotes(batch, pieces);
        decimal Load(string measure) =>
            pieces.Sum(piece => measure == Measures.Totes && totes.TryGetValue(piece, out int used) ? used : piece.Amount(measure));
        bool Takes(Cart cart) => cart.Capacity.All(limit => Load(limit.Key) <= limit.Value);

        var named = problem.CartOf(batch);
        var cart = named ?? problem.Carts.MaxBy(cart => (Takes(cart), spare[cart] > 0))!;
        if (named is null && batch.Cart is not null)
        {
            violations.Add(ViolationKind.WrongCart, $"Batch {batch.Number} takes the cart '{batch.Cart}', which the problem lacks.");
        }
        else if (--spare[cart] < 0)
        {
            string which = cart.Name is null ? "the cart" : $"the cart '{cart.Name}'";
            violations.Add(ViolationKind.WrongCart, $"Batch {batch.Number} takes {which}, whose {cart.Trips} trips are all used.");
        }

        bool goesAlone = problem.Rules.Oversize == Oversize.Alone && pieces is [var only] && !screening.FitsSomeCart(only);
        foreach (var (measure, limit) in cart.Capacity.Where(limit => !goesAlone && Load(limit.Key) > limit.Value))
        {
            violations.Add(
                ViolationKind.Overload,
                $"Batch {batch.Number} has {measure} {Load(measure):0.############}; the cart takes {limit:0.############}.");
        }

        CheckGroups(batch, pieces, split);
        return cart;
    }

    /// <summary>Whether it is certain that the trips which are left could take a piece.</summary>
    public bool HasTripFor(OrderShare piece) => screening.FitsSomeCart(piece) && Screening.HasOneGroup(piece)
        ? problem.Carts.Any(cart => spare[cart] > 0 && piece.Fits(cart.Capacity))
        : problem.Carts.All(cart => cart.Trips is null && piece.Fill(cart.Capacity) < LinePacker.MostContainers / 2);

    private void CheckGroups(Batch batch, OrderShare[] pieces, HashSet<string> split)
    {
        // A part's picks do not say which of an order's lines for one product they are for, so any will do.
        IEnumerable<string?> GroupsOf(OrderShare piece, PickLine visit) => split.Contains(piece.Order.Id)
            ? piece.Order.Products[visit.Sku].Where(line => (line.Location ?? visit.Location) == visit.Location)
                .DefaultIfEmpty(visit.OrderLine).Select(piece.Order.GroupOf)
            : [piece.Order.GroupOf(visit.OrderLine)];

        if (!pieces.Any(piece => piece.Order.Group is not null || piece.Order.LinesToPick.Any(line => line.Group is not null)))
        {
            return;
        }

        string?[][] groups = [.. pieces.SelectMany(piece => piece.Lines.Select(visit => GroupsOf(piece, visit).ToArray()))];
        if (groups is [var first, ..] && !first.Any(group => groups.All(own => own.Contains(group))))
        {
            var names = groups.Select(own => own[0] is { } group ? $"'{group}'" : "none").Distinct();
            violations.Add(ViolationKind.MixedGroups, $"Batch {batch.Number} mixes the groups {string.Join(" and ", names)}.");
        }
    }

    // Returns how many totes each piece uses, where all its picks say so and its order does not.
    private Dictionary<OrderShare, int> CheckTotes(Batch batch, OrderShare[] pieces)
    {
        var picks = batch.Stops.SelectMany(stop => stop.Picks).Where(pick => pick.Quantity is > 0 and <= Require.MostLoad);
        if (!picks.Any(pick => pick.Tote is not null))
        {
            return [];
        }

        foreach (var tote in picks.Where(pick => pick.Tote is not null).GroupBy(pick => pick.Tote, pick => pick.Order))
        {
            if (tote.Distinct().ToArray() is [var one, var other, ..])
            {
                violations.Add(ViolationKind.WrongTote, $"Batch {batch.Number} puts orders {one} and {other} in tote {tote.Key}.");
            }
        }

        Dictionary<OrderShare, int> counts = [];
        var picksOf = picks.ToLookup(pick => pick.Order);
        foreach (var piece in pieces.Where(piece => !piece.Order.Load.ContainsKey(Measures.Totes)))
        {
            var totes = picksOf[piece.Order.Id].ToLookup(pick => pick.Tote);
            OrderShare ContentsOf(IEnumerable<Pick> tote) => piece.With(
                tote.SelectMany(pick => piece.Order.Products[pick.Sku].Take(1).Select(line => new PickLine(line, null, pick.Quantity))));
            foreach (var tote in totes.Where(tote => problem.Rules.Tote.Count > 0 && tote.Key is not null))
            {
                if (!TotePacking.Holds(ContentsOf(tote), problem.Rules.Tote))
                {
                    violations.Add(ViolationKind.WrongTote, $"Batch {batch.Number} puts more in tote {tote.Key} than a tote holds.");
                }
            }

            if (totes.Count > 0 && !totes.Contains(null))
            {
                counts.Add(piece, totes.Count);
            }
        }

        return counts;
    }
}
