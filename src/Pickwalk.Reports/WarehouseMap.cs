using System.Collections.Immutable;
using Pickwalk.Formats;
using Pickwalk.Model;
using Pickwalk.Reports.Drawing;
using Pickwalk.Reports.Html;
using Pickwalk.Reports.Maps;
using Pickwalk.Reports.Pdf;

namespace Pickwalk.Reports;

/// <summary>
/// A warehouse drawn to scale, with some bins marked. It lets a user check that the warehouse is described correctly.
/// Every method leaves its stream open.
/// </summary>
public sealed class WarehouseMap
{
    private const string Title = "Map of the warehouse";

    private readonly FloorPlan floor;
    private readonly string[] markedCodes;

    private WarehouseMap(FloorPlan floor, string[] markedCodes)
    {
        this.floor = floor;
        this.markedCodes = markedCodes;
        Unplaced = [.. markedCodes.Where(code => floor.FindLocation(code) is null)];
    }

    /// <summary>The codes that could not be marked, because the warehouse has no such locations.</summary>
    public ImmutableArray<string> Unplaced { get; }

    /// <summary>Draws a warehouse.</summary>
    /// <param name="warehouse">The warehouse.</param>
    /// <param name="marked">The codes of the bins to mark.</param>
    /// <returns>The map; null for a distance matrix, and for a graph in which a node has no coordinates.</returns>
    public static WarehouseMap? Of(Warehouse warehouse, IEnumerable<string> marked)
    {
        ArgumentNullException.ThrowIfNull(warehouse);
        string[] codes = [.. marked.Distinct()];
        return FloorPlan.Of(warehouse, codes) is { } floor ? new WarehouseMap(floor, codes) : null;
    }

    /// <summary>Writes the map as an SVG picture.</summary>
    /// <param name="stream">Where to write it.</param>
    public void WriteSvg(Stream stream) => Svg.Write(Draw(Map.ForScreen(floor)), stream);

    internal void WriteHtml(Stream stream) => HtmlPage.WritePicture(Draw(Map.ForScreen(floor)), stream);

    /// <summary>Writes the map as a PDF page, and returns warnings about text that could not be printed.</summary>
    internal ImmutableArray<Diagnostic> ExportPdf(Stream stream, PaperSize paper) =>
        PdfWriter.Write(stream, Title, paper, pdf =>
        {
            var picture = Draw(new Map(floor, pdf.ContentSize, fontSize: 9));
            pdf.AddPage([new PageBlock(picture.Size.Y, picture.Shapes)], footer: Title);
        });

    private Picture Draw(Map map)
    {
        var picture = map.Draw(Title);
        return picture with { Shapes = [.. picture.Shapes, .. BinLayers.Markers(map, markedCodes)] };
    }
}
