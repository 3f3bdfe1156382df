namespace Pickwalk.Reports.Pdf;

/// <summary>A cell of a table in a PDF.</summary>
/// <param name="Left">Its left edge, in points from the left margin.</param>
/// <param name="Right">Its right edge, in points from the left margin.</param>
/// <param name="Paragraphs">Its texts. Each begins on a new line, and an empty one takes no room.</param>
internal sealed record TableCell(float Left, float Right, params StyledText[] Paragraphs);
