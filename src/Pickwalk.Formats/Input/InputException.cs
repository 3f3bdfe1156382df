using System.Collections.Immutable;
using Pickwalk.Model;
using Pickwalk.Support;

namespace Pickwalk.Formats.Input;

/// <summary>
/// A file that cannot be used. Each line of the message names the file, the row, the value and a remedy.
/// </summary>
public sealed class InputException : Exception
{
    private const int MaxListedValues = 30;

    /// <summary>One or more errors. <see cref="FilePosition"/> makes them, and shows an example.</summary>
    internal InputException(params ImmutableArray<Diagnostic> errors)
        : base(string.Join('\n', errors)) => Diagnostics = errors;

    /// <summary>The errors in structured form, one for each line of the message.</summary>
    public ImmutableArray<Diagnostic> Diagnostics { get; }

    /// <summary>Builds a part of the model. If the model refuses a value, its error gets the file's name.</summary>
    internal static T Validated<T>(string file, Func<T> build)
    {
        try
        {
            return build();
        }
        catch (InvalidProblemException error)
        {
            throw new InputException(FilePosition.InFile(file).Locate(error.Diagnostic));
        }
    }

    /// <summary>Reads a file. If memory runs out in spite of the estimates, that becomes an error.</summary>
    internal static T CatchOutOfMemory<T>(string file, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (OutOfMemoryException)
        {
            throw NotEnoughMemory(file);
        }
    }

    internal static InputException NotEnoughMemory(string file) => new(FilePosition.InFile(file).Error(
        DiagnosticCodes.NotEnoughMemory,
        $"The file needs more memory than the {MemoryLimit.Total >> 20:N0} MB that are available.",
        "Export fewer rows, or use a machine with more memory."));

    /// <summary>Quotes and joins values for a message. A long list is cut off with an ellipsis.</summary>
    internal static string List(IEnumerable<string> values, string separator = ", ")
    {
        string listed = string.Join(separator, values.Take(MaxListedValues).Select(Quote));
        return values.Skip(MaxListedValues).Any() ? listed + ", …" : listed;
    }

    /// <inheritdoc cref="Diagnostic.Quote"/>
    internal static string Quote(string value) => Diagnostic.Quote(value);
}
