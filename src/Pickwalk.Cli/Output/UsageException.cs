namespace Pickwalk.Cli.Output;

/// <summary>An option or a path that cannot be used. The message names it and says how to fix it.</summary>
internal sealed class UsageException(string message) : Exception(message);
