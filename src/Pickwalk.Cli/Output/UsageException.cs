namespace Pickwalk.Cli.Output;

/// <summary>An option or a path that cannot be used. The message names it and gives a remedy.</summary>
internal sealed class UsageException(string message) : Exception(message);
