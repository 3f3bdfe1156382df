namespace Pickwalk.Cli.Output;

/// <summary>
/// Where a result goes. Paths are tried before any time is spent on it, and no file is replaced until all are written in full.
/// </summary>
internal sealed class OutputFiles<T>
{
    private const string StandardOutput = "-";
    private const int MostLinks = 20;

    private readonly List<(string Name, string Path, Action<T, Stream> Write)> files = [];
    private readonly Action<T, Stream> writeStandardOutput;

    /// <param name="names">The files; - is standard output.</param>
    /// <param name="inputs">The files that must not be overwritten.</param>
    /// <param name="formats">The writer for each extension. The first also serves standard output.</param>
    public OutputFiles(string[] names, IEnumerable<string> inputs, params (string Extension, Action<T, Stream> Write)[] formats)
    {
        UsesStandardOutput = names.Contains(StandardOutput);
        writeStandardOutput = formats[0].Write;
        foreach (string name in names.Where(name => name != StandardOutput))
        {
            var write = Array.Find(formats, format => name.EndsWith(format.Extension, StringComparison.OrdinalIgnoreCase)).Write
                ?? throw new UsageException(
                    $"--out is '{name}'. End the name in {string.Join(" or ", formats.Select(format => format.Extension))}, "
                    + "or give - for standard output.");
            FileErrors.WhileWriting(name, () => Add(name, write, inputs));
        }
    }

    public bool UsesStandardOutput { get; }

    public IEnumerable<string> Names => files.Select(file => file.Name);

    /// <summary>One for each output, in lower case; an empty one for standard output.</summary>
    public IEnumerable<string> Extensions =>
        Names.Select(name => Path.GetExtension(name).ToLowerInvariant()).Concat(UsesStandardOutput ? [""] : []);

    public void Write(T result, Terminal terminal)
    {
        string[] drafts = [.. files.Select(file => DraftOf(file.Path))];
        try
        {
            foreach (var (file, draft) in files.Zip(drafts))
            {
                FileErrors.WhileWriting(file.Name, () => WriteDraft(draft, file.Path, stream => file.Write(result, stream)));
            }

            if (UsesStandardOutput)
            {
                FileErrors.WhileWriting("Standard output", () => writeStandardOutput(result, terminal.RawOutput));
            }

            foreach (var (file, draft) in files.Zip(drafts))
            {
                FileErrors.WhileWriting(file.Name, () => File.Move(draft, file.Path, overwrite: true));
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

    // Follows links in the file's name and in its folders. A link's target counts from the folder that the link is really in.
    private static string RealPath(string path, int linksLeft = MostLinks)
    {
        var file = new FileInfo(Path.TrimEndingDirectorySeparator(path));
        if (file.DirectoryName is null)
        {
            return file.FullName;
        }

        string folder = RealPath(file.DirectoryName, linksLeft);
        return file.LinkTarget is not { } target ? Path.Combine(folder, file.Name)
            : linksLeft > 0 ? RealPath(Path.Combine(folder, target), linksLeft - 1)
            : throw new IOException("Its links lead round in a circle.");
    }

    private void Add(string name, Action<T, Stream> write, IEnumerable<string> inputs)
    {
        string path = RealPath(name);
        var comparer = OperatingSystem.IsLinux() ? StringComparer.Ordinal : StringComparer.OrdinalIgnoreCase;
        if (inputs.Where(File.Exists).Select(input => RealPath(input)).Contains(path, comparer))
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
