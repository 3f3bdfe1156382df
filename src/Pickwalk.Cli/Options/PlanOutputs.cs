using System.CommandLine;
using Pickwalk.Cli.Output;
using Pickwalk.Formats;
using Pickwalk.Reports;

namespace Pickwalk.Cli.Options;

/// <summary>The options that say where a plan is written.</summary>
internal sealed class PlanOutputs
{
    private readonly Option<string[]> files = OptionOf.Texts(
        "--out", "FILE",
        "A .html report, .pdf, .xlsx or .csv pick lists, .svg maps or .json; - is JSON on standard output. May be repeated");

    private readonly Option<PaperSize?> paper = OptionOf.Choice<PaperSize>("--paper", "The pages of a PDF [default: a4]");

    public PlanOutputs(Command command) => Array.ForEach<Option>([files, paper], command.Add);

    public string[] Names(ParseResult parsed) => parsed.GetValue(files) ?? [];

    public PaperSize PaperOf(ParseResult parsed, Request request) => parsed.GetValue(paper) ?? request.Settings.Paper;

    /// <param name="parsed">The options.</param>
    /// <param name="request">Its settings name the files if the options do not.</param>
    /// <param name="warn">Hears of what a format could not show, before any file is replaced.</param>
    public OutputFiles<PlanReport> Open(ParseResult parsed, Request request, Action<string> warn)
    {
        (string, Action<PlanReport, Stream>) Writer(PlanFormat format) =>
            ("." + format.Name, (report, stream) => Array.ForEach([.. format.Write(report, stream, PaperOf(parsed, request))], warn));
        return new(Names(parsed) is [_, ..] names ? names : request.Outputs, request.Paths, [.. PlanFormat.All.Select(Writer)]);
    }
}
