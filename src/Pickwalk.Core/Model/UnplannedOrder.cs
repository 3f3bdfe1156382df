namespace Pickwalk.Model;

/// <summary>An order that is in no batch.</summary>
public sealed record UnplannedOrder
{
    /// <summary>Creates an entry.</summary>
    /// <param name="order">The order's id.</param>
    /// <param name="reason">Why it is in no batch.</param>
    public UnplannedOrder(string order, string reason)
    {
        ArgumentNullException.ThrowIfNull(order);
        ArgumentNullException.ThrowIfNull(reason);
        (Order, Reason) = (order, reason);
    }

    /// <summary>The order's id.</summary>
    public string Order { get; }

    /// <summary>Why it is in no batch, in words that follow the order's id: "weighs 350; the cart takes 20".</summary>
    public string Reason { get; }

    /// <summary>
    /// The kind of reason, such as <c>out-of-stock</c>, if it is known. It keeps its meaning in later versions.
    /// </summary>
    public string? Code { get; init; }

    /// <summary>Compares the order and the reason. The code follows from the reason, so it is left out.</summary>
    /// <param name="other">The entry to compare with.</param>
    public bool Equals(UnplannedOrder? other) => other is not null && Order == other.Order && Reason == other.Reason;

    /// <inheritdoc />
    public override int GetHashCode() => HashCode.Combine(Order, Reason);
}
