using Pickwalk.Formats.Input;
using Pickwalk.Model;

namespace Pickwalk.Formats.Tables;

/// <summary>Why a whole row of a table cannot be used. The caller that knows the row makes an error of it.</summary>
/// <param name="Code">The diagnostic's code.</param>
/// <param name="Message">What is wrong.</param>
/// <param name="Remedy">What the user can do about it.</param>
/// <param name="Value">The cell that shows the fault, if any.</param>
internal sealed record RowFault(string Code, MessageText Message, MessageText Remedy, string? Value = null)
{
    public Diagnostic ToError(FilePosition position) => position.Error(Code, Message, Remedy, Value);
}
