using Pickwalk.Formats;
using Pickwalk.Model;

namespace Pickwalk.Cli;

/// <summary>
/// Where a plan goes. Paths are tried before any time is spent on solving, and no file is replaced until all are written in full.
/// </summary>
internal sealed class PlanOutputs
{
    private const string StandardOutput = "-";

    private readonly List<(string Name, string Path, Action<Plan, Stream> Write)> files = [];

    public PlanOutputs(string[] names, IEnumerable<string> inputs)
    {
        UsesStandardOutput = names.Contains(StandardOutput);
        foreach (string name in names.Where(name => name != StandardOutput))
        {
            Action<Plan, Stream> write = Path.GetExtension(name).ToUpperInvariant() switch
            {
                ".JSON" => PlanJson.Write,
                ".CSV" => PickListCsv.Write,
                _ => throw new UsageException($"--out is '{name}'. End the name in .json or .csv, or give - for JSON on standard output."),
            };
            Guarded(name, () => Add(name, write, inputs));
        }
    }

    public bool UsesStandardOutput { get; }

    public IEnumerable<string> Names => files.Select(file => file.Name);

    public int Count => files.Count + (UsesStandardOutput ? 1 : 0);

    public void Write(Plan plan, Terminal terminal)
    {
        string[] drafts = [.. files.Select(file => DraftOf(file.Path))];
        try
        {
            foreach (var (file, draft) in files.Zip(drafts))
            {
                Guarded(file.Name, () => WriteDraft(draft, file.Path, stream => file.Write(plan, stream)));
            }

            if (UsesStandardOutput)
            {
                Guarded("Standard output", () => PlanJson.Write(plan, terminal.RawOutput));
            }

            foreach (var (file, draft) in files.Zip(drafts))
            {
                Guarded(file.Name, () => File.Move(draft, file.Path, overwrite: true));
            }
        }
        finally
        {
            Array.ForEach([.. drafts.Where(File.Exists)], File.Delete);
        }
    }

    private static void WriteDraft(string draft, string target, Action<Stream> write)
    {
        using var stream = new FileStream(draft, FileMode.CreateNew);
        if (!OperatingSystem.IsWindows() && File.Exists(target))
        {
            File.SetUnixFileMode(stream.SafeFileHandle, File.GetUnixFileMode(target));
        }

        write(stream);
    }

    // Beside its target, since only a move within one file system is atomic.
    private static string DraftOf(string path) => Path.Combine(Path.GetDirectoryName(path) ?? "", $".pickwalk-{Path.GetRandomFileName()}");

    // Follows links in the file's name and in its folders.
    private static string RealPath(string path)
    {
        var file = new FileInfo(path);
        return file.LinkTarget is not null && file.ResolveLinkTarget(returnFinalTarget: true) is { } target ? RealPath(target.FullName)
            : file.DirectoryName is { } folder ? Path.Combine(RealPath(folder), file.Name)
            : file.FullName;
    }

    private static void Guarded(string name, Action action)
    {
        try
        {
            action();
        }
        catch (DirectoryNotFoundException)
        {
            throw new UsageException($"{name} cannot be written, because its folder does not exist. Create the folder first.");
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new UsageException($"{name} cannot be written: {error.Message} Close any program that has it open, or choose another place.");
        }
    }

    private void Add(string name, Action<Plan, Stream> write, IEnumerable<string> inputs)
    {
        string path = RealPath(name);
        var comparer = OperatingSystem.IsLinux() ? StringComparer.Ordinal : StringComparer.OrdinalIgnoreCase;
        if (inputs.Where(File.Exists).Select(RealPath).Contains(path, comparer))
        {
            throw new UsageException($"--out {name} would overwrite an input file. Choose another name.");
        }

        File.Create(DraftOf(path), 1, FileOptions.DeleteOnClose).Dispose();
        if (Path.Exists(path))
        {
            File.Open(path, FileMode.Open, FileAccess.ReadWrite).Dispose();
        }

        files.Add((name, path, write));
    }
}
