using Pickwalk.Routing;

namespace Pickwalk.Batching;

/// <summary>Batches that fit the cart, as lists of orders, and their total cost in ticks. The arrays are never changed.</summary>
internal sealed record Draft(int[][] Batches, long Cost)
{
    public static Draft Of(IReadOnlyCollection<Trip> trips) =>
        new([.. trips.Where(trip => trip.Orders.Count > 0).Select(trip => trip.Orders.ToArray())], trips.Sum(trip => trip.Cost));
}
