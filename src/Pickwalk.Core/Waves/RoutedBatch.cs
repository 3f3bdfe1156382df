using Pickwalk.Model;
using Pickwalk.Quantities;

namespace Pickwalk.Waves;

/// <summary>
/// A batch with its cart and its tour. Batches have this form outside the search, which uses indices.
/// </summary>
/// <param name="Shares">The orders, or parts of orders, on the cart.</param>
/// <param name="Cart">The kind of cart.</param>
/// <param name="Stops">The location codes in walking order. Empty if the batch is not routed yet.</param>
/// <param name="Length">The length of the tour.</param>
internal sealed record RoutedBatch(OrderShare[] Shares, Cart Cart, string[] Stops, Distance Length)
{
    /// <summary>Whether the tour is proven to be the shortest through its stops.</summary>
    public bool IsShortest { get; init; }

    /// <summary>Null unless the problem has pickers and the batch has been scheduled.</summary>
    public PickerAssignment? Assignment { get; init; }

    /// <summary>The shares, with those of the same order joined into one.</summary>
    public OrderShare[] JoinedShares() => [.. Shares.GroupBy(share => share.Order).Select(Join)];

    /// <summary>
    /// The batch with one share for each order. Totes are packed by a heuristic, so joined parts can need more of them
    /// than separate ones. If the batch then no longer fits, it stays as it is.
    /// </summary>
    public RoutedBatch WithPartsJoined()
    {
        var joined = this with { Shares = JoinedShares() };
        return joined.Shares.Length < Shares.Length && joined.Fits(Cart) ? joined : this;
    }

    public Load LoadOf(string measure) => Load.Sum(Shares, share => share.LoadOf(measure));

    public bool Fits(Cart cart) => cart.Capacity.All(limit => LoadOf(limit.Key).IsWithin(limit.Value));

    /// <summary>Each stop's position in the tour, from 0.</summary>
    public Dictionary<string, int> StopPositions() => Stops.Index().ToDictionary(stop => stop.Item, stop => stop.Index);

    private static OrderShare Join(IEnumerable<OrderShare> parts) =>
        parts.Skip(1).Any() ? parts.First().With(parts.SelectMany(part => part.Lines)) : parts.First();
}
