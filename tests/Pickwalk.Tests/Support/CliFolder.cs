using System.Globalization;
using System.Text;
using Pickwalk.Cli;
using Pickwalk.Cli.Output;

namespace Pickwalk.Tests.Support;

/// <summary>A scratch folder in which the command line is run. An argument that begins with ./ names a file there.</summary>
internal sealed class CliFolder : IDisposable
{
    private readonly DirectoryInfo folder = Directory.CreateTempSubdirectory("pickwalk-tests-");

    public IEnumerable<string> Files => folder.EnumerateFiles().Select(file => file.Name).Order(StringComparer.Ordinal);

    public string PathOf(string name) => Path.Combine(folder.FullName, name);

    public void Write(string name, string text) => File.WriteAllText(PathOf(name), text);

    public string Read(string name) => File.ReadAllText(PathOf(name));

    public (int Exit, string Output, string Error) Run(string command, string input = "")
    {
        using StringWriter output = new(CultureInfo.InvariantCulture), error = new(CultureInfo.InvariantCulture);
        using MemoryStream raw = new(), typed = new(Encoding.UTF8.GetBytes(input));
        int exit = CommandLine.Run(Arguments(command), new Terminal(typed, output, error, raw, isInteractive: false, TimeSpan.Zero));
        return (exit, output + Encoding.UTF8.GetString(raw.ToArray()), error.ToString());
    }

    public string[] Arguments(string command) =>
    [
        .. command.Split(' ', StringSplitOptions.RemoveEmptyEntries).Select(word =>
            word.StartsWith("./", StringComparison.Ordinal) ? PathOf(word[2..])
            : word.StartsWith("examples/", StringComparison.Ordinal) ? Path.Combine(Folders.Repository, word)
            : word),
    ];

    public void Dispose() => folder.Delete(recursive: true);
}
