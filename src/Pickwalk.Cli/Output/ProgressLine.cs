using Pickwalk.Formats.Output;

namespace Pickwalk.Cli.Output;

/// <summary>
/// One line on a terminal that shows the elapsed time and the best plan so far. It is erased at the end.
/// </summary>
internal sealed class ProgressLine : IProgress<SolveProgress>, IDisposable
{
    private static readonly TimeSpan RedrawInterval = TimeSpan.FromMilliseconds(100);

    private readonly Terminal terminal;
    private readonly ManualResetEventSlim finished = new();
    private readonly Thread drawingThread;
    private volatile SolveProgress? latest;

    // The number of characters that are on the line now.
    private int width;

    public ProgressLine(Terminal terminal)
    {
        this.terminal = terminal;

        // The line has a thread of its own, because the search keeps the thread pool busy.
        drawingThread = new Thread(DrawUntilFinished) { IsBackground = true };
        drawingThread.Start();
    }

    public void Report(SolveProgress value) => latest = value;

    public void Dispose()
    {
        finished.Set();
        drawingThread.Join();
        finished.Dispose();
        if (width > 0)
        {
            terminal.Error.Write($"\r{new string(' ', width)}\r");
        }
    }

    private void DrawUntilFinished()
    {
        try
        {
            while (!finished.Wait(RedrawInterval))
            {
                Draw();
            }
        }
        catch (OutOfMemoryException)
        {
            // An exception on this thread would abort the process. The solver reports its own lack of memory.
        }
    }

    private void Draw()
    {
        string state = latest is { } best
            ? $"{DisplayText.Count(best.Batches, "batch", "batches")}, distance {DisplayText.Distance(best.Distance)}"
            : "preparing";
        string line = $"{DisplayText.Seconds(terminal.Elapsed)}  {state}  (Ctrl-C keeps this plan)";
        terminal.Error.Write('\r' + line.PadRight(width));
        width = line.Length;
    }
}
