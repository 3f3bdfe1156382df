namespace Pickwalk.Formats.Input;

/// <summary>How a table was read.</summary>
public sealed class TableReport
{
    internal TableReport(
        string file,
        string format,
        IReadOnlyDictionary<string, string> columns,
        IReadOnlyDictionary<string, int> skippedRows)
    {
        File = file;
        Format = format;
        Columns = columns;
        SkippedRows = skippedRows;
    }

    /// <summary>The file's name.</summary>
    public string File { get; }

    /// <summary>The format that was recognised, such as "Shopify export, commas", or "sheet 'Orders'".</summary>
    public string Format { get; }

    /// <summary>The header of the column that was used for each field.</summary>
    public IReadOnlyDictionary<string, string> Columns { get; }

    /// <summary>How many rows were skipped, by reason.</summary>
    public IReadOnlyDictionary<string, int> SkippedRows { get; }
}
