namespace Pickwalk.Quantities;

/// <summary>
/// What the solver minimises: a distance or a working time, plus any penalties for splitting orders. Only the cost
/// model converts distances and times to costs.
/// </summary>
/// <param name="Ticks">
/// The cost in integer units: the layout's unit of length if the objective is distance, otherwise TimeSpan ticks.
/// </param>
internal readonly record struct Cost(long Ticks) : IComparable<Cost>
{
    public static Cost operator +(Cost left, Cost right) => new(left.Ticks + right.Ticks);

    public static Cost operator -(Cost left, Cost right) => new(left.Ticks - right.Ticks);

    public static bool operator <(Cost left, Cost right) => left.Ticks < right.Ticks;

    public static bool operator >(Cost left, Cost right) => left.Ticks > right.Ticks;

    public static bool operator <=(Cost left, Cost right) => left.Ticks <= right.Ticks;

    public static bool operator >=(Cost left, Cost right) => left.Ticks >= right.Ticks;

    public static Cost Sum<T>(IEnumerable<T> items, Func<T, Cost> selector) =>
        new(items.Sum(item => selector(item).Ticks));

    public int CompareTo(Cost other) => Ticks.CompareTo(other.Ticks);
}
