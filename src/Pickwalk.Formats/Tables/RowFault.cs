using Pickwalk.Formats.Input;
using Pickwalk.Model;

namespace Pickwalk.Formats.Tables;

/// <summary>Why a whole row of a table cannot be used. The caller adds the position to make an error.</summary>
/// <param name="Code">The diagnostic's code.</param>
/// <param name="Message">What is wrong.</param>
/// <param name="Remedy">What the user can do about it.</param>
/// <param name="Value">The text of the cell that is wrong, if any.</param>
internal sealed record RowFault(string Code, MessageText Message, MessageText Remedy, string? Value = null)
{
    public Diagnostic ToError(FilePosition position) => position.Error(Code, Message, Remedy, Value);
}
