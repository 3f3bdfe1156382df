namespace Pickwalk.Waves;

/// <summary>
/// Packs orders into the carts' limited trips by their loads alone, to learn which orders can be planned. An order is
/// given as the indices of its shares (the parts that each go on one cart), and is packed whole or not at all.
/// </summary>
internal sealed class FleetBinPacking(Loads loads)
{
    // Only the latest trips are tried for each share, which keeps the packing linear.
    private const int MaxOpenTrips = 512;
    private const int MaxSharesForSearch = 40;
    private const int MaxSearchNodes = 200_000;

    private readonly List<Trip> trips = [];
    private readonly int[] tripsLeft = [.. loads.Trips];
    private int searchNodes;

    public IEnumerable<(int[] Shares, int Cart)> Batches => trips.Select(trip => (trip.Shares.ToArray(), trip.Cart));

    /// <summary>Packs all orders if it finds a way. Otherwise the earlier orders in the list get the trips.</summary>
    /// <returns>The indices of the orders that are left out.</returns>
    public List<int> PackAll(int[][] orders)
    {
        var byNeed = orders.SelectMany(shares => shares).ToLookup(NeedsLimitedTrip);
        int[] largestFirst = [.. byNeed[true].OrderByDescending(share => loads.Fullness(loads.Sum([]), share))];
        bool allFit = TryFirstFit(largestFirst)
            || (largestFirst.Length <= MaxSharesForSearch && Search(largestFirst, 0));
        List<int> leftOut = allFit ? [] : [.. Enumerable.Range(0, orders.Length).Where(at => !TryReserve(orders[at]))];

        // These always find a trip, so they come last and leave the limited trips to the others.
        TryFirstFit([.. byNeed[false].Except(leftOut.SelectMany(order => orders[order]))]);
        return leftOut;
    }

    /// <summary>
    /// Packs those of one order's shares that need a limited trip. If one does not fit, none is packed.
    /// </summary>
    public bool TryReserve(int[] shares) => TryFirstFit([.. shares.Where(NeedsLimitedTrip)]);

    private bool NeedsLimitedTrip(int share) => CartsFor(share).All(cart => loads.Trips[cart] < Fleet.UnlimitedTrips);

    private IEnumerable<int> CartsFor(int share) =>
        Enumerable.Range(0, tripsLeft.Length).Where(cart => loads.Holds(cart, loads.Of(share)));

    // The trips that have room for a share, and then a new trip with each cart that could take it.
    private IEnumerable<Trip> TripsFor(int share)
    {
        var open = trips.Skip(trips.Count - MaxOpenTrips).Where(trip => loads.Fits(trip.Cart, trip.Load, share));
        var fresh = CartsFor(share)
            .Where(cart => tripsLeft[cart] > 0)
            .OrderBy(cart => loads.Trips[cart] < Fleet.UnlimitedTrips)
            .Select(cart => new Trip(cart, [], loads.Sum([])));
        return open.Concat(fresh);
    }

    private bool TryFirstFit(int[] shares)
    {
        Stack<Trip> changed = [];
        foreach (int share in shares)
        {
            if (TripsFor(share).FirstOrDefault() is not { } trip)
            {
                Array.ForEach(changed.ToArray(), RemoveLastShare);
                return false;
            }

            Add(share, trip);
            changed.Push(trip);
        }

        return true;
    }

    // Depth-first search over the trips for each share in turn.
    private bool Search(int[] shares, int next)
    {
        if (next == shares.Length || ++searchNodes > MaxSearchNodes)
        {
            return next == shares.Length;
        }

        foreach (var trip in TripsFor(shares[next]).ToArray())
        {
            Add(shares[next], trip);
            if (Search(shares, next + 1))
            {
                return true;
            }

            RemoveLastShare(trip);
        }

        return false;
    }

    private void Add(int share, Trip trip)
    {
        if (trip.Shares is [])
        {
            trips.Add(trip);
            tripsLeft[trip.Cart]--;
        }

        trip.Shares.Add(share);
        loads.Add(trip.Load, share);
    }

    // Changes are undone in reverse order, so a trip that becomes empty is the last in the list.
    private void RemoveLastShare(Trip trip)
    {
        loads.Remove(trip.Load, trip.Shares[^1]);
        trip.Shares.RemoveAt(trip.Shares.Count - 1);
        if (trip.Shares is [])
        {
            trips.RemoveAt(trips.Count - 1);
            tripsLeft[trip.Cart]++;
        }
    }

    private sealed record Trip(int Cart, List<int> Shares, long[] Load);
}
