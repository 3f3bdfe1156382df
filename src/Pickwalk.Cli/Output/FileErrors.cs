namespace Pickwalk.Cli.Output;

/// <summary>Turns the exceptions of the file system into messages for the user.</summary>
internal static class FileErrors
{
    /// <param name="name">What the message calls the file.</param>
    /// <param name="write">Writes the file.</param>
    /// <exception cref="UsageException">The file cannot be written.</exception>
    public static void WhileWriting(string name, Action write)
    {
        try
        {
            write();
        }
        catch (DirectoryNotFoundException)
        {
            throw new UsageException(
                $"{name} cannot be written, because its folder does not exist. Create the folder first.");
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new UsageException(
                $"{name} cannot be written: {error.Message} "
                + "Close any program that has it open, or choose another folder.");
        }
    }
}
