namespace Pickwalk.Quantities;

/// <summary>
/// What the solver minimises: a distance or a working time, with any split penalties. Only the cost model converts
/// distances and times to costs.
/// </summary>
/// <param name="Ticks">The layout's ticks if the objective is distance, otherwise those of a TimeSpan.</param>
internal readonly record struct Cost(long Ticks) : IComparable<Cost>
{
    public static Cost operator +(Cost left, Cost right) => new(left.Ticks + right.Ticks);

    public static Cost operator -(Cost left, Cost right) => new(left.Ticks - right.Ticks);

    public static bool operator <(Cost left, Cost right) => left.Ticks < right.Ticks;

    public static bool operator >(Cost left, Cost right) => left.Ticks > right.Ticks;

    public static bool operator <=(Cost left, Cost right) => left.Ticks <= right.Ticks;

    public static bool operator >=(Cost left, Cost right) => left.Ticks >= right.Ticks;

    public static Cost Sum<T>(IEnumerable<T> items, Func<T, Cost> of) => new(items.Sum(item => of(item).Ticks));

    public int CompareTo(Cost other) => Ticks.CompareTo(other.Ticks);
}
