using Pickwalk.Model;

namespace Pickwalk.Waves;

/// <summary>A routed batch as it passes between the steps before and after the search.</summary>
/// <param name="Shares">What is on the cart.</param>
/// <param name="Cart">The kind of cart.</param>
/// <param name="Stops">The location codes in walking order.</param>
/// <param name="Length">In ticks.</param>
/// <param name="IsShortest">Whether the walk is proven to be the shortest through its stops.</param>
internal sealed record RoutedBatch(OrderShare[] Shares, Cart Cart, string[] Stops, long Length, bool IsShortest = false)
{
    /// <summary>One piece for each order.</summary>
    public OrderShare[] Joined =>
    [
        .. Shares.GroupBy(piece => piece.Order)
            .Select(parts => parts.Skip(1).Any() ? parts.First().With(parts.SelectMany(part => part.Lines)) : parts.First()),
    ];

    public bool Fits(Cart cart) => cart.Capacity.All(limit => Shares.Sum(piece => piece.Amount(limit.Key)) <= limit.Value);
}
