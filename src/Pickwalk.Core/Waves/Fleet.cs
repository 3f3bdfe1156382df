using Pickwalk.Model;

namespace Pickwalk.Waves;

/// <summary>The kinds of cart that have trips left: the fastest first, and among equally fast ones the smallest.</summary>
internal sealed class Fleet
{
    private readonly Problem problem;
    private readonly Dictionary<Cart, int> used;

    /// <param name="problem">Its carts.</param>
    /// <param name="used">A cart for each trip that is taken.</param>
    public Fleet(Problem problem, IEnumerable<Cart> used)
    {
        (this.problem, this.used) = (problem, used.CountBy(cart => cart).ToDictionary());

        // A cart's size is how often it has more room than another.
        int Size(Cart cart) => problem.Carts.Sum(
            other => other.Capacity.Count(limit => cart.Capacity.GetValueOrDefault(limit.Key, decimal.MaxValue) > limit.Value));
        Carts = [.. problem.Carts.Where(cart => TripsOf(cart) > 0).OrderByDescending(problem.SpeedOf).ThenBy(Size)];
    }

    public Cart[] Carts { get; }

    /// <summary>The trips that a cart has left; <see cref="int.MaxValue"/> if they are not limited.</summary>
    public int TripsOf(Cart cart) => cart.Trips - used.GetValueOrDefault(cart) ?? int.MaxValue;

    public Fleet After(IEnumerable<RoutedBatch> loads) =>
        new(problem, used.SelectMany(entry => Enumerable.Repeat(entry.Key, entry.Value)).Concat(loads.Select(load => load.Cart)));

    /// <summary>Moves each load to the first cart that takes it and has a trip left.</summary>
    public RoutedBatch[] Reseat(RoutedBatch[] loads)
    {
        var spare = Carts.ToDictionary(cart => cart, cart => TripsOf(cart) - loads.Count(load => load.Cart == cart));
        return Carts.Length == 1 ? loads : Array.ConvertAll(loads, load =>
        {
            var best = Carts.First(cart => cart == load.Cart || (spare[cart] > 0 && load.Fits(cart)));
            spare[load.Cart]++;
            spare[best]--;
            return load with { Cart = best };
        });
    }
}
