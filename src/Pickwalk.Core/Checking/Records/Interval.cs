using static System.FormattableString;

namespace Pickwalk.Checking.Records;

/// <summary>
/// An amount that is known to lie between two values. A plan does not say which order line a pick is for, so a load
/// can be uncertain. A check reports only what is wrong for every value in the interval.
/// </summary>
internal readonly record struct Interval(decimal Min, decimal Max)
{
    /// <summary>Stands for "no upper limit". It exceeds every cart's limit, yet sums of it cannot overflow.</summary>
    public const decimal Unlimited = 1e18m;

    public bool IsExact => Min == Max;

    public static Interval operator +(Interval one, Interval other) => new(one.Min + other.Min, one.Max + other.Max);

    public static Interval Exactly(decimal amount) => new(amount, amount);

    public override string ToString()
    {
        if (IsExact)
        {
            return Invariant($"{Min:0.############}");
        }

        return Max >= Unlimited
            ? Invariant($"at least {Min:0.############}")
            : Invariant($"{Min:0.############} to {Max:0.############}");
    }
}
