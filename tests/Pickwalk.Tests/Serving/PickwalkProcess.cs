using System.Diagnostics;
using static System.FormattableString;

namespace Pickwalk.Tests.Serving;

/// <summary>Runs the program as a process of its own, for tests of signals, crashes and memory limits.</summary>
internal static class PickwalkProcess
{
    /// <param name="folder">The scratch folder that the command's files are in.</param>
    /// <param name="command">The arguments, with spaces between them.</param>
    /// <param name="heapMegabytes">The limit of the process's managed memory, if any.</param>
    public static ProcessStartInfo StartInfo(CliFolder folder, string command, int? heapMegabytes = null)
    {
        string program = Path.Combine(AppContext.BaseDirectory, "pickwalk.dll");
        var start = new ProcessStartInfo("dotnet", [program, .. folder.Arguments(command)])
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        if (heapMegabytes is { } megabytes)
        {
            start.Environment["DOTNET_GCHeapHardLimit"] = Invariant($"0x{(long)megabytes << 20:X}");
        }

        return start;
    }
}
