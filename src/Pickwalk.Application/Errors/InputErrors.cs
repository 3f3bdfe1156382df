using System.Collections.Immutable;
using Pickwalk.Formats.Input;
using Pickwalk.Model;
using static System.FormattableString;

namespace Pickwalk.Application.Errors;

/// <summary>
/// Recognises the exceptions that mean that a request cannot be served as it is: a bad file, an invalid problem, or a
/// problem that is too large for the memory. The user gets these as diagnostics. Any other exception is a bug.
/// </summary>
internal static class InputErrors
{
    private const double BytesPerMegabyte = 1 << 20;

    /// <summary>
    /// Whether the exception is caused by the input and not by a bug. This allocates nothing, so an exception filter
    /// can call it while the memory is still full.
    /// </summary>
    public static bool IsInputError(Exception error) => CauseOf(error) is not null;

    /// <summary>Whether the memory ran out, or an estimate showed that it would.</summary>
    public static bool IsLackOfMemory(Exception error) => CauseOf(error) switch
    {
        OutOfMemoryException => true,
        InvalidProblemException invalid => invalid.Diagnostic.Code == ApplicationCodes.NotEnoughMemory,
        InputException { Diagnostics: [{ Code: ApplicationCodes.NotEnoughMemory }, ..] } => true,
        _ => false,
    };

    /// <summary>The errors to show. Call it in the catch block, where the failed work's memory can be freed.</summary>
    public static ImmutableArray<Diagnostic> DiagnosticsOf(Exception error) => CauseOf(error) switch
    {
        InputException input => input.Diagnostics,
        InvalidProblemException invalid => [invalid.Diagnostic],
        OutOfMemoryException => [OutOfMemory()],
        _ => throw new ArgumentException("The exception is not a refusal.", nameof(error), error),
    };

    // Searches the inner exceptions too, because parallel loops and libraries wrap the exception that stopped them.
    private static Exception? CauseOf(Exception? error)
    {
        while (error is not (null or InputException or InvalidProblemException or OutOfMemoryException))
        {
            error = error.InnerException;
        }

        return error;
    }

    private static Diagnostic OutOfMemory()
    {
        double megabytes = GC.GetGCMemoryInfo().TotalAvailableMemoryBytes / BytesPerMegabyte;
        string message = Invariant($"The problem needs more memory than the {megabytes:N0} MB that are available.");
        return new Diagnostic(ApplicationCodes.NotEnoughMemory, DiagnosticSeverity.Error, message)
        {
            Field = "problem",
            Remedy = "Plan fewer orders at a time, or give Pickwalk more memory.",
        };
    }
}
