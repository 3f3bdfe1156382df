namespace Pickwalk.Support;

/// <summary>
/// Limits how far work may run past a deadline if no plan is possible without that work. A short delay is better than
/// no plan, but a user who has set a limit of seconds should not wait for minutes. Threads can share it.
/// </summary>
internal sealed class GracePeriod(Deadline deadline)
{
    private static readonly TimeSpan AllowedAfterLimit = TimeSpan.FromSeconds(20);
    private static readonly TimeSpan AllowedAfterCancellation = TimeSpan.FromSeconds(5);

    // The elapsed time in ticks at which the cancellation was first seen, or -1 before that.
    private long cancelledAt = -1;

    public bool HasExpired
    {
        get
        {
            if (!deadline.HasPassed)
            {
                return false;
            }

            var now = deadline.Elapsed;
            if (deadline.IsCancelled)
            {
                Interlocked.CompareExchange(ref cancelledAt, now.Ticks, -1);
            }

            long cancelled = Interlocked.Read(ref cancelledAt);
            return (cancelled >= 0 && now.Ticks - cancelled > AllowedAfterCancellation.Ticks)
                || now - deadline.Limit > AllowedAfterLimit;
        }
    }
}
