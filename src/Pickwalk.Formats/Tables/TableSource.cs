namespace Pickwalk.Formats.Tables;

/// <summary>One way to read a file as a table: by one delimiter, or from one sheet.</summary>
/// <param name="Description">How the summary names it, such as "commas" or "sheet 'Orders'".</param>
/// <param name="Open">Opens a reader at the first row. Pass true if the export is known never to quote cells.</param>
internal sealed record TableSource(string Description, Func<bool, RowReader> Open)
{
    /// <summary>The sheet's name; null in a text file.</summary>
    public string? Sheet { get; init; }

    /// <summary>Whether the workbook hides the sheet.</summary>
    public bool IsHidden { get; init; }

    /// <summary>The character between cells; null in a workbook.</summary>
    public char? Delimiter { get; init; }
}
