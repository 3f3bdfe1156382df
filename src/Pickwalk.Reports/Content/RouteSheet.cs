using System.Numerics;
using Pickwalk.Model;
using Pickwalk.Reports.Drawing;
using Pickwalk.Reports.Maps;
using static System.FormattableString;

namespace Pickwalk.Reports.Content;

/// <summary>A plan in SVG: a map for each batch, side by side. Without coordinates, each batch's stops in a row.</summary>
internal static class RouteSheet
{
    private const float Heading = 56, Letter = 14, LineHeight = 22, ListWidth = 900;
    private const int LettersPerLine = 100;

    public static void Write(PlanView view, Stream stream)
    {
        var batches = view.Plan.Batches;
        if (view.Floor is null)
        {
            Svg.Write(Lists(view), stream);
            return;
        }

        var map = Map.OnScreen(view.Floor);
        var cell = Vector2.Max(map.Size, new Vector2(440, 0)) + new Vector2(0, Heading);
        int count = Math.Max(1, batches.Length), columns = (int)Math.Ceiling(Math.Sqrt(count));
        var cells = Enumerable.Range(0, count).Select(at => Svg.Element(
            "g",
            Markup.Attribute("transform", Invariant($"translate({at % columns * cell.X} {(at / columns * cell.Y) + Heading})")),
            Svg.Element("use", Markup.Attribute("href", "#floor")),
            batches.IsEmpty ? null : Svg.Group([.. Titles(view, batches[at], -Heading), .. RouteLayer.Draw(map, view.PathOf(at))])));
        Svg.Write(
            new Picture("The route of each batch", cell * new Vector2(columns, (count + columns - 1) / columns), []),
            stream,
            Svg.Element("defs", Svg.Group(map.Draw("").Shapes, Markup.Id("floor"))),
            cells);
    }

    private static Caption[] Titles(PlanView view, Batch batch, float top) =>
    [
        new($"{PlanView.TitleOf(batch)}: {PlanView.SizeOf(batch)}", new(20, top + 22), Letter
            + 2, ShapeStyle.Text, IsBold: true, IsCentred: false),
        new(view.TermsOf(batch), new(20, top + 42), Letter, ShapeStyle.Faint, IsCentred: false),
    ];

    private static Picture Lists(PlanView view)
    {
        List<Shape> shapes = [];
        float top = 0;
        if (view.MissingMapsNote is { } note)
        {
            shapes.Add(new Caption(note, new(20, LineHeight), Letter, ShapeStyle.Faint, IsCentred: false));
            top += 1.5f * LineHeight;
        }

        foreach (var batch in view.Plan.Batches)
        {
            shapes.AddRange(Titles(view, batch, top));
            top += view.TermsOf(batch) is "" ? Heading - LineHeight : Heading;
            string[] steps = ["Start", .. batch.Stops.Select(stop => "→ " + stop.Location), "→ End"];
            foreach (string[] line in steps.Chunk(Math.Max(1, LettersPerLine / (steps.Max(step => step.Length) + 1))))
            {
                shapes.Add(new Caption(string.Join(' ', line), new(20, top + (LineHeight / 2)), Letter, ShapeStyle.Blue, IsCentred: false));
                top += LineHeight;
            }
        }

        return new Picture("The stops of each batch", new(ListWidth, top + LineHeight), shapes);
    }
}
