namespace Pickwalk.Tests.Support;

/// <summary>
/// A clock that advances by one millisecond whenever it is read. With it, tests of time limits do not depend on the
/// machine's speed.
/// </summary>
internal sealed class TickingClock : TimeProvider
{
    private long milliseconds;

    public TimeSpan Elapsed => TimeSpan.FromMilliseconds(milliseconds);

    public override long TimestampFrequency => 1000;

    public override long GetTimestamp() => Interlocked.Increment(ref milliseconds);
}
