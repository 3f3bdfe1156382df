namespace Pickwalk.Application.Requests;

/// <summary>A clock that always shows the same time, in this machine's time zone.</summary>
internal sealed class FixedClock(DateTimeOffset now) : TimeProvider
{
    public override DateTimeOffset GetUtcNow() => now.ToUniversalTime();
}
