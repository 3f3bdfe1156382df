using System.CommandLine;
using Pickwalk.Formats;

namespace Pickwalk.Cli.Options;

/// <summary>The flags that say where and how a plan is written.</summary>
/// <param name="command">The command that gets the flags.</param>
internal sealed class PlanOutputs(Command command)
{
    private readonly DeclaredFlags flags = new(command, Settings.OutputOptions.Options);

    /// <summary>The output files that the flags name.</summary>
    public string[] Names(ParseResult parsed) => [.. flags.Find(parsed, Settings.OutputsOption)?.Values ?? []];

    /// <summary>The paper size from --paper, or else from the settings. Warns if --paper has no effect.</summary>
    public PaperSize PaperOf(ParseResult parsed, CommandInputs request)
    {
        string[] paths = Names(parsed) is [_, ..] names ? names : request.Outputs;
        bool writesPdf = paths.Any(path => path.EndsWith(".pdf", StringComparison.OrdinalIgnoreCase));
        if (!writesPdf && flags.Find(parsed, Settings.PaperOption) is not null)
        {
            request.Warn("--paper has no effect, because no PDF is written. Add --out FILE.pdf, or leave it out.");
        }

        return Settings.OutputOptions.Apply(request.Settings, option => flags.Find(parsed, option)).Paper;
    }
}
