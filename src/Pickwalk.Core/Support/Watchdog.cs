namespace Pickwalk.Support;

/// <summary>
/// Interrupts native code when a deadline passes. It has its own thread, because those of the thread pool may all be
/// busy. It interrupts again and again, because an interruption is lost if the native code has not started yet.
/// </summary>
internal sealed class Watchdog : IDisposable
{
    private static readonly TimeSpan Interval = TimeSpan.FromMilliseconds(10);

    private readonly ManualResetEventSlim stopped = new();
    private readonly Thread thread;

    public Watchdog(Deadline deadline, Action interrupt)
    {
        void Watch()
        {
            while (!stopped.Wait(Interval))
            {
                if (deadline.HasPassed)
                {
                    interrupt();
                }
            }
        }

        thread = new Thread(Watch) { IsBackground = true };
        thread.Start();
    }

    public void Dispose()
    {
        stopped.Set();
        thread.Join();
        stopped.Dispose();
    }
}
