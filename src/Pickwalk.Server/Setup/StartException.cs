namespace Pickwalk.Server.Setup;

/// <summary>The server cannot start. The message tells its operator why, and gives a remedy.</summary>
internal sealed class StartException(string message) : Exception(message);
