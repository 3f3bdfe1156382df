using Pickwalk.Model;

namespace Pickwalk.Application.Errors;

/// <summary>Rewords diagnostics for the server's users, who use settings and not command-line flags.</summary>
internal static class ServerWording
{
    public static Diagnostic ForServer(this Diagnostic diagnostic) => diagnostic.For(Audience.Server);
}
