namespace Pickwalk.Formats.Tables;

/// <summary>The type of a workbook's cell. In a text file every cell is text.</summary>
internal enum CellKind
{
    Text,

    /// <summary>A number. The cell's text has a decimal point, whatever the workbook's language.</summary>
    Number,

    /// <summary>A date or a time. The cell's text has the year first, as in 2027-03-04.</summary>
    Date,
}
