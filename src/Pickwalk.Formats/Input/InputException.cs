using System.Collections.Immutable;
using Pickwalk.Model;

namespace Pickwalk.Formats.Input;

/// <summary>A file that cannot be used. Each line of the message names the file, the place, the value and a remedy.</summary>
public sealed class InputException : Exception
{
    private const int MostListed = 30;

    internal InputException(string message)
        : base(message)
    {
    }

    internal InputException(string file, string? place, string message)
        : base(Describe(file, place, message))
    {
    }

    /// <summary>The errors as data.</summary>
    public ImmutableArray<Diagnostic> Diagnostics => [new(DiagnosticCodes.InvalidValue, DiagnosticSeverity.Error, Message)];

    internal static string Describe(string file, string? place, string message) =>
        $"{file}{(place is null ? "" : ", " + place)}: {message}";

    /// <summary>Builds a part of the model, and names the file in its objection.</summary>
    internal static T Validated<T>(string file, Func<T> build)
    {
        try
        {
            return build();
        }
        catch (InvalidProblemException error)
        {
            throw new InputException(file, null, error.Reason);
        }
    }

    /// <summary>A file within every limit can still be too much for a small machine.</summary>
    internal static T GuardingMemory<T>(string file, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (OutOfMemoryException)
        {
            throw new InputException(file, null, "The file needs more memory than there is. Export fewer rows, or use a larger machine.");
        }
    }

    internal static string List(IEnumerable<string> values, string separator = ", ") =>
        string.Join(separator, values.Take(MostListed).Select(Quote)) + (values.Skip(MostListed).Any() ? ", …" : "");

    /// <summary>A user's value as a message shows it: quoted, on one line, and not too long.</summary>
    internal static string Quote(string value) => $"'{(value.Length > 60 ? value[..60] + "…" : value).ReplaceLineEndings(" ")}'";
}
