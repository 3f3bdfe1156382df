namespace Pickwalk.Formats.Tables;

/// <summary>One way to read a file as a table: by one delimiter, or from one sheet.</summary>
/// <param name="Description">As the summary words it.</param>
/// <param name="Open">Starts at the first row. Its argument says that the export at hand never quotes a cell.</param>
internal sealed record TableSource(string Description, Func<bool, RowReader> Open)
{
    public string? Sheet { get; init; }

    public bool IsHidden { get; init; }

    public char? Delimiter { get; init; }
}
