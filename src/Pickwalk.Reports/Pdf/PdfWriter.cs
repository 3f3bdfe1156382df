using System.Globalization;
using System.Numerics;
using PdfSharp.Drawing;
using PdfSharp.Pdf;
using Pickwalk.Formats;
using Pickwalk.Reports.Drawing;

namespace Pickwalk.Reports.Pdf;

/// <summary>A PDF whose pages are drawn from shapes, in points.</summary>
internal sealed class PdfWriter
{
    public const float Margin = 36;

    // PDFsharp shares its fonts between documents, and does not promise that threads may.
    private static readonly Lock Writing = new();

    private readonly PdfDocument document;
    private readonly Dictionary<Picture, XForm> forms = new(ReferenceEqualityComparer.Instance);
    private readonly Dictionary<string, XSolidBrush> brushes = [];

    private PdfWriter(PdfDocument document, PaperSize paper) =>
        (this.document, PageSize) = (document, paper == PaperSize.A4 ? new Vector2(595.28f, 841.89f) : new Vector2(612, 792));

    public Vector2 PageSize { get; }

    public PdfFonts Type { get; } = new();

    /// <summary>Returns warnings about what could not be printed.</summary>
    public static string[] Write(Stream stream, string title, PaperSize paper, Action<PdfWriter> fill)
    {
        lock (Writing)
        {
            using var document = new PdfDocument();
            (document.Info.Title, document.Info.Creator, document.Options.FlateEncodeMode) =
                (title, "Pickwalk", PdfFlateEncodeMode.BestSpeed);
            var book = new PdfWriter(document, paper);
            fill(book);

            // PDFsharp asks for the stream's position, which a pipe or a socket has not.
            using var memory = new MemoryStream();
            document.Save(memory, closeStream: false);
            memory.WriteTo(stream);
            return [.. book.Type.Warnings];
        }
    }

    /// <summary>Adds a page of blocks, one below the other.</summary>
    public void AddPage(IEnumerable<Block> blocks, string footer)
    {
        var page = document.AddPage();
        (page.Width, page.Height) = (XUnit.FromPoint(PageSize.X), XUnit.FromPoint(PageSize.Y));
        using var graphics = XGraphics.FromPdfPage(page);
        var at = new Vector2(Margin);
        foreach (var block in blocks)
        {
            at.X = Margin + block.Indent;
            if (block.Backdrop is { } backdrop)
            {
                graphics.DrawImage(FormOf(backdrop), at.X, at.Y);
            }

            Draw(graphics, block.Shapes, at);
            at.Y += block.Height;
        }

        Draw(graphics, [new Caption(footer, new(PageSize.X / 2, PageSize.Y - 26), 8.5f, ShapeStyle.Faint)], default);
    }

    private static XPoint PointOf(Vector2 point) => new(Math.Round(point.X, 2), Math.Round(point.Y, 2));

    // Stored once, however many pages show it.
    private XForm FormOf(Picture picture)
    {
        if (!forms.TryGetValue(picture, out var form))
        {
            forms[picture] = form = new XForm(document, new XSize(picture.Size.X, picture.Size.Y));
            using var graphics = XGraphics.FromForm(form);
            Draw(graphics, picture.Shapes, default);
        }

        return form;
    }

    private XSolidBrush BrushOf(string colour) => brushes.TryGetValue(colour, out var brush)
        ? brush
        : brushes[colour] = new(XColor.FromArgb(int.Parse("ff" + colour[1..], NumberStyles.HexNumber, CultureInfo.InvariantCulture)));

    private (XPen? Pen, XBrush? Brush) ToolsOf(ShapeStyle ink) => (
        ink.Stroke is null ? null : new XPen(BrushOf(ink.Stroke).Color, ink.Width) { LineCap = XLineCap.Round, LineJoin = XLineJoin.Round },
        ink.Fill is null ? null : BrushOf(ink.Fill));

    private void Draw(XGraphics graphics, IEnumerable<Shape> shapes, Vector2 shift)
    {
        foreach (var shape in shapes)
        {
            switch (shape)
            {
                case Lines lines:
                    Draw(graphics, lines, shift);
                    break;
                case Disc disc:
                    var ((pen, brush), corner) = (ToolsOf(disc.Ink), PointOf(disc.Centre + shift - new Vector2(disc.Radius)));
                    graphics.DrawEllipse(pen!, brush!, corner.X, corner.Y, 2 * disc.Radius, 2 * disc.Radius);
                    break;
                case Caption { Text: not "" } caption:
                    string text = Type.Printable(caption.Text, caption.IsBold);
                    var start =
                        new Vector2(caption.IsCentred ? -Type.WidthOf(text, caption.Size, caption.IsBold) / 2 : 0, 0.35f * caption.Size);
                    graphics.DrawString(
                        text, Type.Font(caption.Size, caption.IsBold), BrushOf(caption.Colour), PointOf(caption.At + shift + start));
                    break;
            }
        }
    }

    private void Draw(XGraphics graphics, Lines lines, Vector2 shift)
    {
        var (pen, brush) = ToolsOf(lines.Ink);
        foreach (var run in lines.Runs.Where(run => run.Length > 1))
        {
            XPoint[] points = Array.ConvertAll(run, point => PointOf(point + shift));
            if (brush is null)
            {
                graphics.DrawLines(pen!, points);
            }
            else if (points is [var a, var b, var c, var d] && (a.Y, b.X, c.Y, d.X) == (b.Y, c.X, d.Y, a.X))
            {
                // Far less to write, which counts for the bars of barcodes.
                graphics.DrawRectangle(pen!, brush, new XRect(a, c));
            }
            else
            {
                graphics.DrawPolygon(pen!, brush, points, XFillMode.Winding);
            }
        }
    }
}
