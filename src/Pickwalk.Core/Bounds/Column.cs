using System.Runtime.CompilerServices;
using Pickwalk.Routing;
using Pickwalk.Support;

namespace Pickwalk.Bounds;

/// <summary>A batch that fits the cart, as the linear program sees it. Its trip is its own, and never changes.</summary>
internal sealed class Column(Trip trip)
{
    public Trip Trip { get; } = trip.Copy();

    public int[] Orders { get; } = [.. trip.Orders];

    public long Cost { get; } = trip.Cost;

    /// <summary>The XOR of the orders' keys, by which equal batches are recognised.</summary>
    public ulong Key { get; } = KeyOf(trip);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong KeyOf(int order) => order == Trip.NoOrder ? 0 : Rng.Mix((ulong)order + 1);

    public static ulong KeyOf(Trip trip) => trip.Orders.Aggregate(0ul, (key, order) => key ^ KeyOf(order));
}
