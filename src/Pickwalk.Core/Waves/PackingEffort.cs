using Pickwalk.Support;

namespace Pickwalk.Waves;

/// <summary>
/// Limits the work that packing all the orders of a wave may take beyond the fastest method. Threads can share it.
/// </summary>
internal sealed class PackingEffort(Deadline deadline)
{
    // A trial is one test of whether some lines fit a container. The first ones take milliseconds, and are always
    // allowed, so that a slow start does not change the plan of a small problem.
    private const long TrialsAlwaysAllowed = 20_000;
    private const long MaxTrialsForSearch = 2_000_000;

    // Packing leaves at least half of the time for batching.
    private readonly Deadline halfTime = deadline.Reserving(deadline.Limit / 2 ?? TimeSpan.Zero);

    private long trials;

    public bool AllowsSlowMethods => Interlocked.Read(ref trials) < TrialsAlwaysAllowed || !halfTime.HasPassed;

    public bool AllowsSearch => Interlocked.Read(ref trials) < MaxTrialsForSearch && AllowsSlowMethods;

    public void CountTrial() => Interlocked.Increment(ref trials);
}
