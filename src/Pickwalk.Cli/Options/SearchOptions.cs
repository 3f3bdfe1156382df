using System.CommandLine;
using Pickwalk.Formats.Options;

namespace Pickwalk.Cli.Options;

/// <summary>The flags that say how to solve a problem.</summary>
/// <param name="command">The command that gets the flags.</param>
internal sealed class SearchOptions(Command command)
{
    private readonly DeclaredFlags flags = new(command, DeclaredSearch.All.Options);

    /// <summary>The settings, overridden by the flags. The time limit applies to the whole command.</summary>
    public SolveOptions Read(ParseResult parsed, SolveOptions settings) =>
        DeclaredSearch.All.Apply(settings, option => flags.Find(parsed, option));
}
