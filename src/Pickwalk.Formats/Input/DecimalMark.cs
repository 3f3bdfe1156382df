namespace Pickwalk.Formats.Input;

/// <summary>The character between the whole part of a number and its fraction.</summary>
public enum DecimalMark
{
    /// <summary>Infer it from the table's other numbers. If that fails, an ambiguous number is an error.</summary>
    Auto,

    /// <summary>1,250.5</summary>
    Point,

    /// <summary>1.250,5</summary>
    Comma,
}
