namespace Pickwalk.Scheduling;

/// <summary>What scheduling needs to know of a batch. Times are ticks of a TimeSpan, from the plan's start.</summary>
/// <param name="Orders">The indices of its orders. The list must not change while this value is in use.</param>
/// <param name="Duration">How long the batch takes.</param>
/// <param name="Release">The latest release time of its orders.</param>
/// <param name="Due">The earliest due time of its orders.</param>
/// <param name="Priority">The highest priority of its orders.</param>
internal readonly record struct TimedBatch(List<int> Orders, long Duration, long Release, long Due, int Priority)
{
    /// <summary>The due time of a batch without orders, which sorts it after all others.</summary>
    public const long DueIfEmpty = long.MaxValue;
}
