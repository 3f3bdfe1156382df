namespace Pickwalk.Quantities;

/// <summary>
/// How much something takes of one measure of a cart or tote, such as weight or the number of orders.
/// </summary>
/// <param name="Amount">In the user's unit. It is a decimal, so that 0.1 + 0.2 fits a limit of 0.3.</param>
internal readonly record struct Load(decimal Amount)
{
    public static Load Sum<T>(IEnumerable<T> items, Func<T, Load> of) => new(items.Sum(item => of(item).Amount));

    public bool IsWithin(decimal limit) => Amount <= limit;

    /// <summary>The fraction of a limit that this load takes. Above 1, it does not fit.</summary>
    public decimal FractionOf(decimal limit) => Amount / limit;
}
