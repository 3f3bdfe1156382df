namespace Pickwalk.Server.Setup;

/// <summary>The server cannot start. The message tells its operator why, and how to fix it.</summary>
internal sealed class StartException(string message) : Exception(message);
