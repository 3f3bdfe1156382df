namespace Pickwalk.Quantities;

/// <summary>
/// An amount that counts towards one capacity of a cart or tote, such as a weight or a number of orders.
/// </summary>
/// <param name="Amount">In the user's unit. It is a decimal, so that 0.1 + 0.2 fits a limit of 0.3.</param>
internal readonly record struct Load(decimal Amount)
{
    public static Load Sum<T>(IEnumerable<T> items, Func<T, Load> selector) =>
        new(items.Sum(item => selector(item).Amount));

    public bool IsWithin(decimal limit) => Amount <= limit;

    /// <summary>The fraction of a limit that this load takes. Above 1, it does not fit.</summary>
    public decimal FractionOf(decimal limit) => Amount / limit;
}
