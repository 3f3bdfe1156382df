using Pickwalk.Application.Errors;
using Pickwalk.Model;

namespace Pickwalk.Server.Submissions;

/// <summary>One error or warning about a request, as a client gets it in JSON.</summary>
/// <param name="Code">The kind of fault, such as "unknown-location". Programs test this, and not the message.</param>
/// <param name="Field">A path in the request's JSON, a column's header, a parameter, an HTTP header or a part.</param>
/// <param name="Message">What is wrong, and the remedy.</param>
internal sealed record FieldError(string Code, string Field, string Message)
{
    /// <summary>The part of the form whose file has the fault, if any.</summary>
    public string? Part { get; private init; }

    /// <summary>The row of a table or the line of a JSON file, counted from 1.</summary>
    public int? Row { get; private init; }

    /// <param name="diagnostic">From a reader or the solver.</param>
    /// <param name="uploads">The request's files. A diagnostic refers to one of them by its name.</param>
    public static FieldError Of(Diagnostic diagnostic, IEnumerable<Upload> uploads)
    {
        var worded = diagnostic.ForServer();
        string message = worded.Remedy is null ? worded.Message : $"{worded.Message} {worded.Remedy}";
        if (uploads.FirstOrDefault(upload => upload.Name == diagnostic.File) is not { Part: var part })
        {
            return new FieldError(diagnostic.Code, diagnostic.Field ?? Upload.Settings, message);
        }

        // A fault that is in no particular row belongs to the part as a whole.
        string field = diagnostic is { Row: not null, Field: { } name } ? name : part;
        return new FieldError(diagnostic.Code, field, message) { Part = part, Row = diagnostic.Row };
    }

    /// <summary>The whole error as one line of text.</summary>
    public string Describe() =>
        Row is null ? $"{Field}: {Message}" : FormattableString.Invariant($"{Field}, row {Row}: {Message}");
}
