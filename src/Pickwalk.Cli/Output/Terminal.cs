using System.Diagnostics;
using Pickwalk.Model;

namespace Pickwalk.Cli.Output;

/// <summary>The standard streams and the clocks of a command. Tests replace them.</summary>
internal sealed class Terminal(
    Stream input, TextWriter output, TextWriter error, Stream rawOutput, bool isInteractive, TimeSpan startUpTime)
{
    private readonly long createdTimestamp = Stopwatch.GetTimestamp();

    public Stream Input => input;

    public TextWriter Output => output;

    public TextWriter Error => error;

    /// <summary>Standard output as bytes, for writing a file to it.</summary>
    public Stream RawOutput => rawOutput;

    /// <summary>Whether standard error is a screen, and not a file or a pipe.</summary>
    public bool IsInteractive => isInteractive;

    /// <summary>The time since the process started.</summary>
    public TimeSpan Elapsed => startUpTime + Stopwatch.GetElapsedTime(createdTimestamp);

    /// <summary>Gives the date and the time of day.</summary>
    public TimeProvider Clock { get; init; } = TimeProvider.System;

    /// <summary>Replaces control characters, so that text from a user's file cannot control the terminal.</summary>
    public static string Printable(string text) => string.Concat(text.Select(c => char.IsControl(c) ? ' ' : c));

    /// <summary>Writes each line of a message to standard error, after a label such as "error".</summary>
    public void Report(string label, string message)
    {
        foreach (string line in message.Split('\n'))
        {
            ReportLine(label, line);
        }
    }

    /// <summary>Writes one line for each diagnostic to standard error, after a label such as "error".</summary>
    public void Report(string label, IEnumerable<Diagnostic> diagnostics)
    {
        foreach (var diagnostic in diagnostics)
        {
            ReportLine(label, diagnostic.ToString());
        }
    }

    /// <summary>Writes exactly one line to standard error, even if the text has line breaks.</summary>
    public void ReportLine(string label, string text) => error.WriteLine($"{label}: {Printable(text)}");
}
