namespace Pickwalk.Model;

/// <summary>How serious a <see cref="Diagnostic"/> is.</summary>
public enum DiagnosticSeverity
{
    /// <summary>The work continued, but the user should check the result.</summary>
    Warning,

    /// <summary>The input cannot be used.</summary>
    Error,
}
