namespace Pickwalk.Waves;

/// <summary>Packs orders by their loads alone into the trips that there are, to learn which of them can be planned.</summary>
internal sealed class FleetBinPacking(Loads loads)
{
    private const int MostOpen = 512, MostSearched = 40, MostNodes = 200_000;

    private readonly List<Seat> seats = [];
    private readonly int[] spare = [.. loads.Trips];
    private int nodes;

    public IEnumerable<(int[] Orders, int Cart)> Batches => seats.Select(seat => (seat.Orders.ToArray(), seat.Cart));

    /// <summary>Seats all orders if it finds a way. Otherwise the earlier families go first, each whole or not at all.</summary>
    /// <returns>The indices of the families that are left out.</returns>
    public List<int> SeatAll(int[][] families)
    {
        // Orders that a cart without a limit on its trips takes can always be seated, so they come last.
        bool IsNeedy(int order) => !Carts(order).Any(cart => loads.Trips[cart] == int.MaxValue);
        var byNeed = families.SelectMany(family => family).ToLookup(IsNeedy);
        int[] needy = [.. byNeed[true].OrderByDescending(order => loads.Fullness(loads.Sum([]), order))];
        List<int> left = TrySeat(needy) || (needy.Length <= MostSearched && Search(needy, 0))
            ? []
            : [.. Enumerable.Range(0, families.Length).Where(family => !TrySeat([.. families[family].Where(IsNeedy)]))];
        TrySeat([.. byNeed[false].Except(left.SelectMany(family => families[family]))]);
        return left;
    }

    private IEnumerable<int> Carts(int order) => Enumerable.Range(0, spare.Length).Where(cart => loads.Holds(cart, loads.Of(order)));

    private IEnumerable<Seat> Choices(int order) =>
        seats.Skip(seats.Count - MostOpen).Where(seat => loads.Fits(seat.Cart, seat.Load, order))
        .Concat(Carts(order).Where(cart => spare[cart] > 0).OrderBy(cart => loads.Trips[cart] < int.MaxValue)
            .Select(cart => new Seat(cart, [], loads.Sum([]))));

    private bool TrySeat(int[] orders)
    {
        Stack<Seat> taken = [];
        foreach (int order in orders)
        {
            if (Choices(order).FirstOrDefault() is not { } seat)
            {
                Array.ForEach(taken.ToArray(), Undo);
                return false;
            }

            taken.Push(Put(order, seat));
        }

        return true;
    }

    private bool Search(int[] orders, int next)
    {
        foreach (var seat in next == orders.Length || ++nodes > MostNodes ? [] : Choices(orders[next]).ToArray())
        {
            Put(orders[next], seat);
            if (Search(orders, next + 1))
            {
                return true;
            }

            Undo(seat);
        }

        return next == orders.Length;
    }

    private Seat Put(int order, Seat seat)
    {
        if (seat.Orders is [])
        {
            seats.Add(seat);
            spare[seat.Cart]--;
        }

        seat.Orders.Add(order);
        loads.Add(seat.Load, order);
        return seat;
    }

    private void Undo(Seat seat)
    {
        loads.Remove(seat.Load, seat.Orders[^1]);
        seat.Orders.RemoveAt(seat.Orders.Count - 1);
        if (seat.Orders is [])
        {
            seats.RemoveAt(seats.Count - 1);
            spare[seat.Cart]++;
        }
    }

    private sealed record Seat(int Cart, List<int> Orders, long[] Load);
}
