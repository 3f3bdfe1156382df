using Pickwalk.Model;

namespace Pickwalk.Formats.Input;

/// <summary>
/// What is wrong with a value, without its position in the file. The caller that knows the cell or the JSON field
/// turns it into a <see cref="Diagnostic"/>.
/// </summary>
/// <param name="Code">The diagnostic's code.</param>
/// <param name="MessageAfterValue">
/// The rest of a sentence that begins with the value, such as "is not a number."
/// </param>
/// <param name="Remedy">What the user can do about it.</param>
internal sealed record ValueFault(string Code, MessageText MessageAfterValue, MessageText? Remedy)
{
    /// <summary>A cell that needs a value has none.</summary>
    public static ValueFault EmptyCell { get; } =
        new(DiagnosticCodes.MissingValue, "is empty.", "Fill it in, or delete the row.");

    public Diagnostic ToError(FilePosition position, string value) =>
        position.Error(Code, Sentence(value), Remedy, value);

    public Diagnostic ToWarning(FilePosition position, string value) =>
        position.Warning(Code, Sentence(value), Remedy, value);

    private MessageText Sentence(string value) =>
        $"{(value is "" ? "The cell" : InputException.Quote(value))} {MessageAfterValue}";
}
