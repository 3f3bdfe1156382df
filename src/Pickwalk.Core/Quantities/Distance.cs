namespace Pickwalk.Quantities;

/// <summary>A length that is walked. It is a whole number, so that sums have no rounding error.</summary>
/// <param name="Ticks">The length in ticks, its integer unit. Each layout chooses how long its tick is.</param>
internal readonly record struct Distance(long Ticks) : IComparable<Distance>
{
    public static Distance operator +(Distance left, Distance right) => new(left.Ticks + right.Ticks);

    public static Distance operator -(Distance left, Distance right) => new(left.Ticks - right.Ticks);

    public static bool operator <(Distance left, Distance right) => left.Ticks < right.Ticks;

    public static bool operator >(Distance left, Distance right) => left.Ticks > right.Ticks;

    public static bool operator <=(Distance left, Distance right) => left.Ticks <= right.Ticks;

    public static bool operator >=(Distance left, Distance right) => left.Ticks >= right.Ticks;

    public static Distance Sum<T>(IEnumerable<T> items, Func<T, Distance> selector) =>
        new(items.Sum(item => selector(item).Ticks));

    public int CompareTo(Distance other) => Ticks.CompareTo(other.Ticks);
}
