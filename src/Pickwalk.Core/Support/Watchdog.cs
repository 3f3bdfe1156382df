namespace Pickwalk.Support;

/// <summary>
/// Interrupts native code at a deadline. It has its own thread, since the pool's may all be busy, and it keeps calling, since an
/// interruption that comes before the code has started is lost.
/// </summary>
internal sealed class Watchdog : IDisposable
{
    private static readonly TimeSpan Interval = TimeSpan.FromMilliseconds(10);

    private readonly ManualResetEventSlim dismissed = new();
    private readonly Thread thread;

    public Watchdog(Deadline deadline, Action interrupt)
    {
        thread = new Thread(() =>
        {
            while (!dismissed.Wait(Interval))
            {
                if (deadline.HasPassed)
                {
                    interrupt();
                }
            }
        })
        { IsBackground = true };
        thread.Start();
    }

    public void Dispose()
    {
        dismissed.Set();
        thread.Join();
        dismissed.Dispose();
    }
}
