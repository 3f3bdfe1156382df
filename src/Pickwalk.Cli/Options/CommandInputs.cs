using Pickwalk.Formats;
using Pickwalk.Formats.Input;

namespace Pickwalk.Cli.Options;

/// <summary>A command's input files, loaded but not yet parsed, with the settings and flags that apply.</summary>
/// <param name="Input">The orders. For <c>draw</c>, it may also be a warehouse, a plan or nothing.</param>
/// <param name="Reading">The options for reading the problem: the settings, overridden by the flags.</param>
/// <param name="Settings">The settings as read from their file, without the flags.</param>
/// <param name="SettingsPath">The path of that file; null if there are no settings.</param>
/// <param name="Paths">The paths of all input files, which no output may overwrite.</param>
internal sealed record CommandInputs(
    InputFile? Input, ReadOptions Reading, Settings Settings, string? SettingsPath, IReadOnlyList<string> Paths)
{
    /// <summary>Shows a warning about a flag or a setting.</summary>
    public required Action<string> Warn { get; init; }

    /// <summary>The paths of the output files that the settings name.</summary>
    public string[] Outputs => [.. Settings.Outputs.Select(name => Beside(SettingsPath, name))];

    /// <summary>The path of a named file in the folder of a given path, or in the current folder for null.</summary>
    public static string Beside(string? path, string name) => Path.Combine(Path.GetDirectoryName(path) ?? "", name);
}
