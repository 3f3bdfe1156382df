using System.Reflection;
using Pickwalk.Model;

namespace Pickwalk.Application.Errors;

/// <summary>Words diagnostics for users of the server, who give settings and uploads instead of flags.</summary>
internal static class ServerWording
{
    // Diagnostic.For(Audience) is internal to Pickwalk.Core, which does not show its internals to this project.
    private static readonly MethodInfo For =
        typeof(Diagnostic).GetMethod("For", BindingFlags.Instance | BindingFlags.NonPublic)!;

    private static readonly object ServerAudience = Enum.Parse(For.GetParameters()[0].ParameterType, "Server");

    /// <summary>The same diagnostic, naming for example the setting "columns" instead of --columns.</summary>
    public static Diagnostic ForServer(this Diagnostic diagnostic) =>
        (Diagnostic)For.Invoke(diagnostic, [ServerAudience])!;
}
