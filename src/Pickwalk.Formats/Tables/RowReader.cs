using System.Buffers;

namespace Pickwalk.Formats.Tables;

/// <summary>A cursor over the rows of a text file or a sheet.</summary>
internal abstract class RowReader : IDisposable
{
    // Spaces of every width, and the marks that pasting and joining files leave behind.
    private static readonly SearchValues<char> Invisible = SearchValues.Create(
        [.. Enumerable.Range(0, 0x3001).Select(code => (char)code).Where(char.IsWhiteSpace), .. "\u200B\u200E\u200F\u2060\uFEFF"]);

    /// <summary>The current row's number, as a spreadsheet shows it.</summary>
    public int Number { get; protected set; }

    public abstract int Count { get; }

    /// <summary>Whether a filter hides the row.</summary>
    public virtual bool IsHidden => false;

    /// <summary>A cell without the space around it; empty past the row's end.</summary>
    public ReadOnlySpan<char> this[int column] => column < Count ? Trim(Raw(column)) : [];

    /// <summary>Moves to the next row that is not blank.</summary>
    public bool Next()
    {
        while (Advance())
        {
            if (FirstFilled(0) >= 0)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>The first column from a given one that has a value, or -1.</summary>
    public int FirstFilled(int from)
    {
        for (int column = from; column < Count; column++)
        {
            if (!this[column].IsEmpty)
            {
                return column;
            }
        }

        return -1;
    }

    public string[] Cells() => [.. Enumerable.Range(0, Count).Select(column => this[column].ToString())];

    public virtual CellKind KindOf(int column) => CellKind.Text;

    /// <summary>A cell as a code, which keeps the zeros that its format shows.</summary>
    public virtual ReadOnlySpan<char> Code(int column) => this[column];

    /// <summary>Why the row's cells may not be the ones meant, in a table of a given width; null if they are.</summary>
    public virtual string? Fault(int width) => null;

    public virtual void Dispose()
    {
    }

    protected static ReadOnlySpan<char> Trim(ReadOnlySpan<char> text) =>
        text.IndexOfAnyExcept(Invisible) is >= 0 and var first ? text[first..(text.LastIndexOfAnyExcept(Invisible) + 1)] : [];

    protected abstract bool Advance();

    protected abstract ReadOnlySpan<char> Raw(int column);
}
