using System.Diagnostics;

namespace Pickwalk.Cli.Output;

/// <summary>What a command has of the world outside: its streams and its clock.</summary>
internal sealed class Terminal(Stream input, TextWriter output, TextWriter error, Stream rawOutput, bool isInteractive, TimeSpan startUp)
{
    private readonly long created = Stopwatch.GetTimestamp();

    public Stream Input => input;

    public TextWriter Output => output;

    public TextWriter Error => error;

    public Stream RawOutput => rawOutput;

    /// <summary>Whether a person watches standard error.</summary>
    public bool IsInteractive => isInteractive;

    /// <summary>The time since the process started.</summary>
    public TimeSpan Elapsed => startUp + Stopwatch.GetElapsedTime(created);

    /// <summary>Text from a user's file, without the characters that would steer a terminal.</summary>
    public static string Printable(string text) => string.Concat(text.Select(c => char.IsControl(c) ? ' ' : c));

    /// <summary>Writes each line of a message to standard error, behind a label such as "error".</summary>
    public void Report(string label, string message)
    {
        foreach (string line in message.Split('\n'))
        {
            error.WriteLine($"{label}: {Printable(line)}");
        }
    }
}
