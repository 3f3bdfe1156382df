using System.CommandLine;
using Pickwalk.Cli.Output;
using Pickwalk.Formats;
using Pickwalk.Reports;

namespace Pickwalk.Cli.Options;

/// <summary>The flags that say where and how a plan is written.</summary>
/// <param name="command">The command that gets the flags.</param>
internal sealed class PlanOutputs(Command command)
{
    private readonly DeclaredFlags flags = new(command, Settings.OutputOptions.Options);

    /// <summary>The output files that the flags name.</summary>
    public string[] Names(ParseResult parsed) => [.. flags.Find(parsed, Settings.OutputsOption)?.Values ?? []];

    /// <summary>The paper size from the flag, or else from the settings. A flag without a PDF gets a warning.</summary>
    public PaperSize PaperOf(ParseResult parsed, Request request)
    {
        string[] paths = PathsOf(parsed, request);
        bool writesPdf = paths.Any(path => path.EndsWith(".pdf", StringComparison.OrdinalIgnoreCase));
        if (!writesPdf && flags.Find(parsed, Settings.PaperOption) is not null)
        {
            request.Warn("--paper has no effect, because no PDF is written. Add --out FILE.pdf, or leave it out.");
        }

        return Settings.OutputOptions.Apply(request.Settings, option => flags.Find(parsed, option)).Paper;
    }

    /// <summary>Checks that the output files can be written. None of them is changed yet.</summary>
    /// <param name="parsed">The command line.</param>
    /// <param name="request">Its settings name the files if the flags do not.</param>
    /// <param name="warn">Receives what a format could not show, before any file is replaced.</param>
    public OutputFiles<PlanReport> Open(ParseResult parsed, Request request, Action<string> warn)
    {
        var paper = PaperOf(parsed, request);
        void Write(PlanFormat format, PlanReport report, Stream stream)
        {
            foreach (string warning in format.Write(report, stream, paper))
            {
                warn(warning);
            }
        }

        (string Extension, Action<PlanReport, Stream> Write) WriterOf(PlanFormat format) =>
            ("." + format.Name, (report, stream) => Write(format, report, stream));

        return new(PathsOf(parsed, request), request.Paths, [.. PlanFormat.All.Select(WriterOf)]);
    }

    /// <summary>The output files from the flags, or else from the settings.</summary>
    private string[] PathsOf(ParseResult parsed, Request request) =>
        Names(parsed) is [_, ..] names ? names : request.Outputs;
}
