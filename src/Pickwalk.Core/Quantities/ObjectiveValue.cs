namespace Pickwalk.Quantities;

/// <summary>
/// How good a solution is. Every comparison of two solutions goes through this type. Lower is better. The comparison is
/// lexicographic: lateness, cost, priority waiting, makespan.
/// </summary>
/// <param name="Lateness">The sum of the orders' delays, each weighted by its priority, in TimeSpan ticks.</param>
/// <param name="Cost">The distance or the working time, plus any penalties for splitting orders.</param>
internal readonly record struct ObjectiveValue(double Lateness, Cost Cost) : IComparable<ObjectiveValue>
{
    /// <summary>Worse than any solution.</summary>
    public static ObjectiveValue Worst => new(double.PositiveInfinity, default);

    /// <summary>The sum of priority × start time over the batches. It is 0 until the batches are scheduled.</summary>
    public double PriorityWaiting { get; init; }

    /// <summary>When the last batch is finished. It is 0 until the batches are scheduled.</summary>
    public TimeSpan Makespan { get; init; }

    public static bool operator <(ObjectiveValue left, ObjectiveValue right) => left.CompareTo(right) < 0;

    public static bool operator >(ObjectiveValue left, ObjectiveValue right) => left.CompareTo(right) > 0;

    public static bool operator <=(ObjectiveValue left, ObjectiveValue right) => left.CompareTo(right) <= 0;

    public static bool operator >=(ObjectiveValue left, ObjectiveValue right) => left.CompareTo(right) >= 0;

    /// <summary>
    /// Whether a lower bound on the cost proves that no solution is better. The bound ignores due times.
    /// </summary>
    public bool IsProvenOptimalBy(Cost lowerBound) => Lateness == 0 && Cost <= lowerBound;

    public int CompareTo(ObjectiveValue other) =>
        Lateness != other.Lateness ? Lateness.CompareTo(other.Lateness)
        : Cost != other.Cost ? Cost.CompareTo(other.Cost)
        : PriorityWaiting != other.PriorityWaiting ? PriorityWaiting.CompareTo(other.PriorityWaiting)
        : Makespan.CompareTo(other.Makespan);
}
