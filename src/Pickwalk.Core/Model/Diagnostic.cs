namespace Pickwalk.Model;

/// <summary>An error or a warning, as data. Programs should test its <see cref="Code"/>, not its wording.</summary>
public sealed record Diagnostic
{
    /// <summary>Creates a diagnostic.</summary>
    /// <param name="code">What kind of fault it is, such as <c>unknown-location</c>.</param>
    /// <param name="severity">How serious it is.</param>
    /// <param name="message">What is wrong, in whole sentences.</param>
    public Diagnostic(string code, DiagnosticSeverity severity, string message)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(code);
        ArgumentNullException.ThrowIfNull(message);
        (Code, Severity, Message) = (code, Require.Defined(severity), message);
    }

    /// <summary>What kind of fault it is. A code keeps its meaning in later versions.</summary>
    public string Code { get; }

    /// <summary>How serious it is.</summary>
    public DiagnosticSeverity Severity { get; }

    /// <summary>What is wrong, without the file, the row and the remedy.</summary>
    public string Message { get; }

    /// <summary>What the user can do about it, if anything.</summary>
    public string? Remedy { get; init; }

    /// <summary>The name of the file that has the fault, if any.</summary>
    public string? File { get; init; }

    /// <summary>The sheet, if the file is a workbook.</summary>
    public string? Sheet { get; init; }

    /// <summary>The row of a table or the line of a text file, counted from 1.</summary>
    public int? Row { get; init; }

    /// <summary>The column's header, the path in a JSON file, or the name of the setting.</summary>
    public string? Field { get; init; }

    /// <summary>The value that caused the fault.</summary>
    public string? Value { get; init; }

    /// <summary>The whole diagnostic as one line of text for a user.</summary>
    public override string ToString() => Remedy is null ? Message : $"{Message} {Remedy}";

    internal static Diagnostic Warning(string code, FormattableString message, string? remedy = null) =>
        new(code, DiagnosticSeverity.Warning, FormattableString.Invariant(message)) { Remedy = remedy };
}
