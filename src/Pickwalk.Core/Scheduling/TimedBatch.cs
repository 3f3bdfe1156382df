namespace Pickwalk.Scheduling;

/// <summary>A batch as a picker's task. Times are ticks from the plan's start.</summary>
/// <param name="Orders">Its orders, which must stay as they are while the job is in use.</param>
/// <param name="Duration">How long it takes.</param>
/// <param name="Release">The latest release of its orders.</param>
/// <param name="Due">The earliest due time of its orders.</param>
/// <param name="Priority">The greatest priority of its orders.</param>
internal readonly record struct TimedBatch(List<int> Orders, long Duration, long Release, long Due, int Priority);
