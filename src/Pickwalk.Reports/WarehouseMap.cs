using System.Collections.Immutable;
using System.Numerics;
using Pickwalk.Formats;
using Pickwalk.Model;
using Pickwalk.Reports.Drawing;
using Pickwalk.Reports.Html;
using Pickwalk.Reports.Maps;
using Pickwalk.Reports.Pdf;

namespace Pickwalk.Reports;

/// <summary>A warehouse drawn to scale with some bins marked, to see that its description is right. Streams stay open.</summary>
public sealed class WarehouseMap
{
    private const string Title = "Map of the warehouse";

    private readonly FloorPlan floor;
    private readonly string[] marked;

    private WarehouseMap(FloorPlan floor, string[] marked) =>
        (this.floor, this.marked, Unplaced) = (floor, marked, [.. marked.Where(code => floor.Find(code) is null)]);

    /// <summary>The codes to be marked that the warehouse lacks.</summary>
    public ImmutableArray<string> Unplaced { get; }

    /// <summary>Draws a warehouse.</summary>
    /// <param name="warehouse">The warehouse.</param>
    /// <param name="marked">The codes of the bins to mark.</param>
    /// <returns>Null for a matrix, and for a graph in which a node has no coordinates.</returns>
    public static WarehouseMap? Of(Warehouse warehouse, IEnumerable<string> marked)
    {
        ArgumentNullException.ThrowIfNull(warehouse);
        string[] codes = [.. marked.Distinct()];
        return FloorPlan.Of(warehouse, codes) is { } floor ? new WarehouseMap(floor, codes) : null;
    }

    /// <summary>Writes it as a picture.</summary>
    /// <param name="stream">Where to write it.</param>
    public void WriteSvg(Stream stream) => Svg.Write(Draw(Map.OnScreen(floor)), stream);

    internal void WriteHtml(Stream stream) => HtmlPage.WritePicture(Draw(Map.OnScreen(floor)), stream);

    internal string[] WritePdf(Stream stream, PaperSize paper) => PdfWriter.Write(stream, Title, paper, book =>
    {
        var picture = Draw(new Map(floor, book.PageSize - new Vector2(2 * PdfWriter.Margin), unit: 9));
        book.AddPage([new Block(picture.Size.Y, picture.Shapes)], Title);
    });

    private Picture Draw(Map map)
    {
        var picture = map.Draw(Title);
        return picture with { Shapes = [.. picture.Shapes, .. Marks.Bins(map, marked)] };
    }
}
