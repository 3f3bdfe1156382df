using Pickwalk.Application;
using Pickwalk.Application.Requests;
using Pickwalk.Cli.Options;
using Pickwalk.Cli.Output;
using Pickwalk.Formats;

namespace Pickwalk.Cli.Commands;

/// <summary>Passes the files and options of a command to the application layer.</summary>
internal static class RequestLoading
{
    /// <summary>What the command's problem is read from. The command must have been given an input file.</summary>
    public static ProblemSource ToSource(this CommandInputs request, Terminal terminal) =>
        new(request.Input!, request.Reading, terminal.Clock.GetUtcNow());

    /// <summary>Reads a problem, and shows the warnings about its files.</summary>
    public static ProblemFile LoadAndWarn(this ProblemSource source, Terminal terminal)
    {
        var file = ProblemLoader.Load(source);
        terminal.Report("warning", file.Diagnostics);
        return file;
    }
}
