namespace Pickwalk.Support;

/// <summary>When work has to stop: at a time, on cancellation, or never.</summary>
internal sealed class Deadline(TimeProvider clock, long started, TimeSpan? limit, CancellationToken cancellation)
{
    public TimeSpan Elapsed => clock.GetElapsedTime(started);

    /// <summary>The time from the start to the deadline, if there is one.</summary>
    public TimeSpan? Limit => limit;

    public bool HasPassed => cancellation.IsCancellationRequested || (limit is not null && Elapsed >= limit);

    /// <summary>The deadline that leaves some time for later work.</summary>
    public Deadline Reserving(TimeSpan time) => new(clock, started, limit - time, cancellation);

    /// <summary>The deadline that passes some time from now.</summary>
    public Deadline After(TimeSpan time) => new(clock, started, Elapsed + time, cancellation);
}
