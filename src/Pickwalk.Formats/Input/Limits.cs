namespace Pickwalk.Formats.Input;

/// <summary>The maximum sizes of an input. Each limit is checked before the memory for it is allocated.</summary>
internal static class Limits
{
    /// <summary>The bytes in one MB, as messages count them.</summary>
    public const int Megabyte = 1_000_000;

    /// <summary>The size of a file.</summary>
    public const int FileBytes = 500 * Megabyte;

    /// <summary>The lines of a text file, or the rows of a sheet.</summary>
    public const int Rows = 5_000_000;

    /// <summary>The characters in one row of a text file.</summary>
    public const int RowCharacters = 1 << 20;

    /// <summary>The characters in one cell. Excel has the same limit.</summary>
    public const int CellCharacters = 32_767;

    /// <summary>How deep objects and lists may be nested in JSON.</summary>
    public const int JsonDepth = 64;

    /// <summary>The size of an .xlsx workbook, which is a zip archive, after unpacking.</summary>
    public const int UnpackedBytes = 1_000 * Megabyte;

    /// <summary>The cells of a sheet or of a distance matrix, including empty ones.</summary>
    public const int SheetCells = 200_000_000;
}
