using Pickwalk.Application.Errors;
using Pickwalk.Model;

namespace Pickwalk.Server.Submissions;

/// <summary>One error or warning about a request, as a client gets it in JSON.</summary>
/// <param name="Code">The kind of error, such as "unknown-location". Programs test this, and not the message.</param>
/// <param name="Field">A JSON path, a column's header, a parameter, an HTTP header or a form part.</param>
/// <param name="Message">What is wrong, and how to fix it.</param>
internal sealed record FieldError(string Code, string Field, string Message)
{
    /// <summary>The part of the form whose file has the error, if any.</summary>
    public string? Part { get; private init; }

    /// <summary>The row of a table or the line of a JSON file, counted from 1.</summary>
    public int? Row { get; private init; }

    /// <param name="diagnostic">From a reader or the solver.</param>
    /// <param name="uploads">The request's files. A diagnostic refers to one of them by its name.</param>
    public static FieldError Of(Diagnostic diagnostic, IEnumerable<Upload> uploads)
    {
        var forServer = diagnostic.ForServer();
        string message = forServer.Remedy is null ? forServer.Message : $"{forServer.Message} {forServer.Remedy}";
        if (uploads.FirstOrDefault(upload => upload.Name == diagnostic.File) is not { Part: var part })
        {
            return new FieldError(diagnostic.Code, diagnostic.Field ?? Upload.Settings, message);
        }

        // An error without a row is reported for the whole form part.
        string field = diagnostic is { Row: not null, Field: { } name } ? name : part;
        return new FieldError(diagnostic.Code, field, message) { Part = part, Row = diagnostic.Row };
    }

    /// <summary>The whole error as one line of text.</summary>
    public string Describe() =>
        Row is null ? $"{Field}: {Message}" : FormattableString.Invariant($"{Field}, row {Row}: {Message}");
}
