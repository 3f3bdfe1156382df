namespace Pickwalk.Formats.Input;

/// <summary>The character between the whole part of a number and its fraction.</summary>
public enum DecimalMark
{
    /// <summary>The column's other numbers decide. If not, a number that can be read both ways is an error.</summary>
    Auto,

    /// <summary>1,250.5</summary>
    Point,

    /// <summary>1.250,5</summary>
    Comma,
}
