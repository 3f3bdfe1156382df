using System.Diagnostics;
using System.Numerics;
using System.Text;
using System.Xml.Linq;
using static Pickwalk.Reports.Drawing.Markup;

namespace Pickwalk.Reports.Drawing;

/// <summary>Shapes as SVG. It uses attributes and no styles, so a strict content security policy lets it be.</summary>
internal static class Svg
{
    private static readonly XNamespace Space = "http://www.w3.org/2000/svg";

    public static XElement Of(Picture picture, params object?[] more) => Tag(
        Space + "svg",
        Attribute("viewBox", $"0 0 {Number(picture.Size.X)} {Number(picture.Size.Y)}"),
        Attribute("role", "img"),
        Attribute("aria-label", picture.Title),
        Attribute("font-family", "system-ui, 'Segoe UI', Helvetica, Arial, sans-serif"),
        Attribute("text-anchor", "middle"),
        Attribute("stroke-linejoin", "round"),
        Attribute("stroke-linecap", "round"),
        picture.Shapes.Select(Of),
        more);

    public static XElement Element(string name, params object?[] content) => Tag(Space + name, content);

    public static XElement Group(IEnumerable<Shape> shapes, params object?[] more) => Element("g", more, shapes.Select(Of));

    /// <summary>A file of its own, on white.</summary>
    public static void Write(Picture picture, Stream stream, params object?[] more)
    {
        var sheet = new Lines(new ShapeStyle("sheet", ShapeStyle.White), Picture.Box(default, picture.Size));
        using var text = Open(stream);
        Markup.Write(
            text,
            Of(picture with { Shapes = [sheet, .. picture.Shapes] }, Attribute("width", picture.Size.X),
                Attribute("height", picture.Size.Y), more));
    }

    private static XElement Of(Shape shape) => shape switch
    {
        Lines lines => Element("path", Paint(lines.Ink), Attribute("d", Data(lines))),
        Disc disc => Element(
            "circle",
            Paint(disc.Ink),
            Attribute("cx", disc.Centre.X),
            Attribute("cy", disc.Centre.Y),
            Attribute("r", disc.Radius),
            disc.Tip is null ? null : Element("title", disc.Tip)),
        Caption caption => Element(
            "text",
            Attribute("x", caption.At.X),
            Attribute("y", caption.At.Y + (0.35f * caption.Size)),
            Attribute("font-size", caption.Size),
            Attribute("fill", caption.Colour),
            Attribute("font-weight", caption.IsBold ? "600" : null),
            Attribute("text-anchor", caption.IsCentred ? null : "start"),
            caption.Text),
        _ => throw new UnreachableException(),
    };

    private static XAttribute?[] Paint(ShapeStyle ink) =>
    [
        Class(ink.Role), Attribute("fill", ink.Fill ?? "none"), Attribute("stroke", ink.Stroke),
        Attribute("stroke-width", ink.Stroke is null ? null : ink.Width),
    ];

    private static string Data(Lines lines)
    {
        var data = new StringBuilder();
        foreach (Vector2[] run in lines.Runs)
        {
            for (int at = 0; at < run.Length; at++)
            {
                data.Append(at == 0 ? 'M' : 'L').Append(Number(run[at].X)).Append(' ').Append(Number(run[at].Y));
            }

            data.Append(lines.Ink.Fill is null ? "" : "Z");
        }

        return data.ToString();
    }
}
