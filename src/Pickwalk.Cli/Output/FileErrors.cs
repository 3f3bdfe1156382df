namespace Pickwalk.Cli.Output;

internal static class FileErrors
{
    /// <summary>Turns a failure to write into a message for the user.</summary>
    public static void WhileWriting(string name, Action action)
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
            throw new UsageException(
                $"{name} cannot be written: {error.Message} Close any program that has it open, or choose another place.");
        }
    }
}
