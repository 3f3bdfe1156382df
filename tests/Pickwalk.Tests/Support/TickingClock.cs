namespace Pickwalk.Tests.Support;

/// <summary>A clock that moves on by a millisecond whenever it is read, so that tests of time limits do not depend on speed.</summary>
internal sealed class TickingClock : TimeProvider
{
    private long now;

    public TimeSpan Elapsed => TimeSpan.FromMilliseconds(now);

    public override long TimestampFrequency => 1000;

    public override long GetTimestamp() => Interlocked.Increment(ref now);
}
