namespace Pickwalk.Tests.Support;

/// <summary>The paths of the files that tests read: examples, samples and published benchmark instances.</summary>
internal static class Folders
{
    public static string Repository { get; } = FindRepository(AppContext.BaseDirectory);

    public static string Example(string name) => Path.Combine(Repository, "examples", name);

    public static string Sample(string name) =>
        Path.Combine(Repository, "tests", "Pickwalk.Tests", "Files", "Samples", name);

    /// <summary>
    /// A file of the published benchmark data, which is not in the repository. If the data is missing, the test is
    /// skipped, unless PICKWALK_NO_SKIPS is set.
    /// </summary>
    public static string Published(string name)
    {
        string root = Environment.GetEnvironmentVariable("PICKWALK_DATA") ?? Path.Combine(Repository, "..", "shared");
        Assert.SkipUnless(
            Directory.Exists(root) || Environment.GetEnvironmentVariable("PICKWALK_NO_SKIPS") is not null,
            "The published instances are absent. Set PICKWALK_DATA to their folder.");
        return Path.GetFullPath(Path.Combine(root, name));
    }

    private static string FindRepository(string folder) =>
        File.Exists(Path.Combine(folder, "Pickwalk.slnx"))
            ? folder
            : FindRepository(Directory.GetParent(folder)!.FullName);
}
