using System.Diagnostics;

namespace Pickwalk.Tests.Support;

/// <summary>
/// Finds and runs external programs. A test that needs a missing program is skipped, unless PICKWALK_NO_SKIPS is set.
/// </summary>
internal static class Programs
{
    public static string Find(string name, params string[] otherFolders)
    {
        string[] pathFolders = (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator);
        string? path = pathFolders.Concat(otherFolders)
            .Select(folder => Path.Combine(folder, name))
            .FirstOrDefault(File.Exists);
        bool maySkip = Environment.GetEnvironmentVariable("PICKWALK_NO_SKIPS") is null;
        Assert.SkipWhen(path is null && maySkip, $"{name} is not installed.");
        return path ?? throw new FileNotFoundException($"{name} is not installed.");
    }

    /// <summary>Runs a program, asserts that it succeeds, and returns its standard output.</summary>
    public static string Run(string path, params string[] arguments)
    {
        var start = new ProcessStartInfo(path, arguments)
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        using var process = Process.Start(start)!;
        var error = process.StandardError.ReadToEndAsync();
        string output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        Assert.True(process.ExitCode == 0, error.Result);
        return output;
    }
}
