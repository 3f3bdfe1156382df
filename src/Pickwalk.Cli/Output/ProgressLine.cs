using Pickwalk.Formats.Output;

namespace Pickwalk.Cli.Output;

/// <summary>One line on a terminal that shows the clock and the best plan so far, and is wiped at the end.</summary>
internal sealed class ProgressLine : IProgress<SolveProgress>, IDisposable
{
    private static readonly TimeSpan Interval = TimeSpan.FromMilliseconds(100);

    private readonly Terminal terminal;
    private readonly ManualResetEventSlim finished = new();
    private readonly Thread painter;
    private volatile SolveProgress? latest;

    public ProgressLine(Terminal terminal)
    {
        this.terminal = terminal;

        // Its own thread, because the search keeps the pool's threads busy.
        painter = new Thread(Paint) { IsBackground = true };
        painter.Start();
    }

    public void Report(SolveProgress value) => latest = value;

    public void Dispose()
    {
        finished.Set();
        painter.Join();
        finished.Dispose();
    }

    private void Paint()
    {
        int width = 0;
        while (!finished.Wait(Interval))
        {
            string state = latest is { } best
                ? $"{DisplayText.Count(best.Batches, "batch", "batches")}, distance {DisplayText.Distance(best.Distance)}"
                : "preparing";
            string line = $"{DisplayText.Seconds(terminal.Elapsed)}  {state}  (Ctrl-C keeps this plan)";
            terminal.Error.Write('\r' + line.PadRight(width));
            width = line.Length;
        }

        terminal.Error.Write(width == 0 ? "" : $"\r{new string(' ', width)}\r");
    }
}
