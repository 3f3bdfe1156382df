using System.Globalization;
using System.Text;
using Pickwalk.Cli;
using Pickwalk.Cli.Output;

namespace Pickwalk.Tests.Support;

/// <summary>
/// A temporary folder for tests of the command line. An argument that begins with ./ names a file in this folder, and
/// one that begins with examples/ names one of the repository's examples.
/// </summary>
internal sealed class CliFolder : IDisposable
{
    private readonly DirectoryInfo folder = Directory.CreateTempSubdirectory("pickwalk-tests-");

    /// <summary>The names of the files in the folder, in order.</summary>
    public IEnumerable<string> Files => folder.EnumerateFiles().Select(file => file.Name).Order(StringComparer.Ordinal);

    public string PathOf(string name) => Path.Combine(folder.FullName, name);

    public void Write(string name, string text) => File.WriteAllText(PathOf(name), text);

    public string Read(string name) => File.ReadAllText(PathOf(name));

    /// <summary>Runs a command in this process, with the given text as standard input.</summary>
    public (int Exit, string Output, string Error) Run(string command, string input = "")
    {
        using var standardInput = new MemoryStream(Encoding.UTF8.GetBytes(input));
        using var output = new StringWriter(CultureInfo.InvariantCulture);
        using var error = new StringWriter(CultureInfo.InvariantCulture);
        using var binaryOutput = new MemoryStream();
        var terminal = new Terminal(standardInput, output, error, binaryOutput, isInteractive: false, TimeSpan.Zero);
        int exit = CommandLine.Run(Arguments(command), terminal);
        return (exit, output + Encoding.UTF8.GetString(binaryOutput.ToArray()), error.ToString());
    }

    /// <summary>Splits a command at its spaces, and replaces the names of files with their full paths.</summary>
    public string[] Arguments(string command) =>
        [.. command.Split(' ', StringSplitOptions.RemoveEmptyEntries).Select(ExpandPath)];

    public void Dispose() => folder.Delete(recursive: true);

    private string ExpandPath(string argument) => argument.Split('/', count: 2) switch
    {
        [".", var name] => PathOf(name),
        ["examples", _] => Path.Combine(Folders.Repository, argument),
        _ => argument,
    };
}
