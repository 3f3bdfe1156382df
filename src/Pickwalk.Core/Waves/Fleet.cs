using Pickwalk.Model;

namespace Pickwalk.Waves;

/// <summary>The kinds of cart that can still be used, and how many trips each has left.</summary>
internal sealed class Fleet
{
    /// <summary>The number of trips of a cart that has no limit on them.</summary>
    public const int UnlimitedTrips = int.MaxValue;

    private readonly Problem problem;
    private readonly Dictionary<Cart, int> tripsUsed;

    /// <summary>The fleet before any trip is used.</summary>
    public Fleet(Problem problem)
        : this(problem, [])
    {
    }

    private Fleet(Problem problem, Dictionary<Cart, int> tripsUsed)
    {
        this.problem = problem;
        this.tripsUsed = tripsUsed;
        Carts = [.. problem.Carts.Where(cart => TripsLeft(cart) > 0).OrderByDescending(problem.SpeedOf).ThenBy(Size)];
    }

    /// <summary>The carts with trips left: the fastest first, and among equally fast ones the smallest.</summary>
    public Cart[] Carts { get; }

    public bool LimitsTrips => Array.Exists(Carts, cart => cart.Trips is not null);

    public int TripsLeft(Cart cart) => cart.Trips - tripsUsed.GetValueOrDefault(cart) ?? UnlimitedTrips;

    /// <summary>The fleet that is left after one trip with each of the listed carts.</summary>
    public Fleet After(IEnumerable<Cart> trips)
    {
        Dictionary<Cart, int> used = new(tripsUsed);
        foreach (var cart in trips)
        {
            used[cart] = used.GetValueOrDefault(cart) + 1;
        }

        return new Fleet(problem, used);
    }

    // Carts can limit different measures, so size is counted as the number of other carts' limits that this one
    // exceeds.
    private int Size(Cart cart) => problem.Carts.Sum(other =>
        other.Capacity.Count(limit => cart.Capacity.GetValueOrDefault(limit.Key, decimal.MaxValue) > limit.Value));
}
