using Pickwalk.Routing;

namespace Pickwalk.Batching;

/// <summary>A plan in the making: trips that fit the cart. They are its own, and never change.</summary>
internal sealed class Draft(IReadOnlyCollection<Trip> trips)
{
    public IReadOnlyList<Trip> Trips { get; } = [.. trips.Where(trip => trip.Orders.Count > 0).Select(trip => trip.Copy())];

    /// <summary>In ticks.</summary>
    public long Cost { get; } = trips.Sum(trip => trip.Cost);

    public static Draft Cheaper(Draft a, Draft b) => b.Cost < a.Cost ? b : a;
}
