using Pickwalk.Cli.Output;
using Pickwalk.Formats.Input;

namespace Pickwalk.Cli.Options;

/// <summary>Loads the files that the command line names.</summary>
internal static class InputFiles
{
    /// <summary>The path that stands for standard input.</summary>
    public const string StandardInput = "-";

    public static bool IsStandardInput(string? path) => path == StandardInput;

    public static InputFile Read(string path, Terminal terminal)
    {
        if (IsStandardInput(path))
        {
            return new InputFile(terminal.Input, "standard input");
        }

        if (Directory.Exists(path))
        {
            throw new UsageException($"{path} is a folder. Name a file in it.");
        }

        try
        {
            // A spreadsheet program may still have the file open for writing.
            using var stream = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite);
            return new InputFile(stream, path);
        }
        catch (Exception error) when (error is FileNotFoundException or DirectoryNotFoundException || path.Length == 0)
        {
            throw new UsageException($"There is no file '{path}'. Check its name and folder.");
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new UsageException(
                $"{path} cannot be read: {error.Message} Check its permissions, or work on a copy.");
        }
    }
}
