using System.Collections.Immutable;

namespace Pickwalk.Model;

/// <summary>One trip with the cart.</summary>
public sealed class Batch
{
    /// <summary>Creates a batch.</summary>
    /// <param name="orders">The ids of the orders on the cart.</param>
    /// <param name="stops">The stops in walking order, without the start and the end.</param>
    /// <param name="distance">The length of the walk, or <see cref="double.NaN"/> to leave it to the checker to measure.</param>
    public Batch(IEnumerable<string> orders, IEnumerable<PickStop> stops, double distance)
    {
        Orders = Require.Items(orders);
        Stops = Require.Items(stops);
        Distance = distance;
    }

    /// <summary>The ids of the orders on the cart.</summary>
    public ImmutableArray<string> Orders { get; }

    /// <summary>The stops in walking order, one for each location, without the start and the end.</summary>
    public ImmutableArray<PickStop> Stops { get; }

    /// <summary>The length of the walk in the warehouse's unit; <see cref="double.NaN"/> if a plan made by hand states none.</summary>
    public double Distance { get; }
}
