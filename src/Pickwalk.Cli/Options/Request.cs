using Pickwalk.Cli.Output;
using Pickwalk.Formats;
using Pickwalk.Formats.Input;
using Pickwalk.Model;

namespace Pickwalk.Cli.Options;

/// <summary>A command's files, opened but not yet parsed, with the settings and options that go with them.</summary>
/// <param name="Input">The orders; for <c>draw</c>, perhaps something else or nothing.</param>
/// <param name="Reading">The settings, with whatever the options replace.</param>
/// <param name="Settings">The settings as they stand in their file.</param>
/// <param name="SettingsPath">Null if there are no settings.</param>
/// <param name="Paths">Every file that is read.</param>
internal sealed record Request(InputFile? Input, ReadOptions Reading, Settings Settings, string? SettingsPath, IReadOnlyList<string> Paths)
{
    public string[] Outputs => [.. Settings.Outputs.Select(name => Beside(SettingsPath, name))];

    public static string Beside(string? path, string name) => Path.Combine(Path.GetDirectoryName(path) ?? "", name);

    public ProblemFile Read(Terminal terminal)
    {
        var file = ProblemFile.Read(Input!, Reading);
        foreach (string warning in file.Warnings)
        {
            terminal.Report("warning", warning);
        }

        return file;
    }

    /// <summary>Reads the problem that a plan was made for.</summary>
    public ProblemFile ReadFor(Plan plan, Terminal terminal) => (this with { Reading = Reading with { SavedPlan = plan } }).Read(terminal);
}
