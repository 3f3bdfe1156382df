using System.Numerics;
using Pickwalk.Formats.Output;
using Pickwalk.Model;
using Pickwalk.Reports.Drawing;

namespace Pickwalk.Reports.Maps;

/// <summary>Draws a floor plan to scale within a given size, with the warehouse's front at the bottom.</summary>
internal sealed class Map
{
    // With more named points than this, their names would cover the map, so none is drawn.
    private const int MaxNamedPoints = 60;

    // With more aisles than this, a map on screen gets a smaller font.
    private const int MaxAislesForLargeFont = 24;

    private readonly FloorPlan floor;
    private readonly double minX;
    private readonly double maxY;
    private readonly float margin;

    /// <param name="floor">What to draw.</param>
    /// <param name="maxSize">The largest width and height that the map may have.</param>
    /// <param name="fontSize">The font size of its labels.</param>
    public Map(FloorPlan floor, Vector2 maxSize, float fontSize)
    {
        this.floor = floor;
        FontSize = fontSize;
        margin = 3.2f * fontSize;
        FloorPoint[] points =
        [
            floor.Start,
            floor.End,
            .. floor.Racks.SelectMany(corners => corners),
            .. floor.NamedPoints.Values,
            .. floor.ExtentPoints,
        ];
        minX = points.Min(point => point.X);
        maxY = points.Max(point => point.Y);
        double width = points.Max(point => point.X) - minX;
        double depth = maxY - points.Min(point => point.Y);

        // One more line of text at the bottom holds the scale bar.
        bool isSinglePoint = Math.Max(width, depth) < 1e-9;
        Scale = isSinglePoint
            ? 1
            : Math.Min((maxSize.X - (2 * margin)) / width, (maxSize.Y - (2 * margin) - fontSize) / depth);
        Size = new Vector2((float)(width * Scale) + (2 * margin), (float)(depth * Scale) + (2 * margin) + fontSize);
    }

    /// <summary>The size of the text. Markers and line widths are multiples of it, so they grow with it.</summary>
    public float FontSize { get; }

    /// <summary>The length on the map of one unit of distance in the warehouse.</summary>
    public double Scale { get; }

    public Vector2 Size { get; }

    private float SmallFontSize => 0.85f * FontSize;

    private float ThinLineWidth => FontSize / 13;

    private float LineWidth => FontSize / 8;

    public static Map ForScreen(FloorPlan floor) =>
        new(floor, new Vector2(900, 700), fontSize: floor.AisleLabels.Count > MaxAislesForLargeFont ? 13 : 16);

    /// <summary>Where a point of the warehouse lies on the map.</summary>
    public Vector2 Project(FloorPoint point) =>
        new((float)((point.X - minX) * Scale) + margin, (float)((maxY - point.Y) * Scale) + margin);

    /// <summary>Where a location lies on the map, or null if the code is unknown.</summary>
    public Vector2? FindLocation(string code) => floor.FindLocation(code) is { } point ? Project(point) : null;

    /// <summary>Draws the warehouse without any route.</summary>
    public Picture Draw(string title) => new(
        title,
        Size,
        [
            .. Racks(),
            .. ClosedAreas(),
            .. Walkways(),
            .. AisleLabels(),
            .. BayLabels(),
            .. NamedPoints(),
            .. ScaleBar(),
            .. StartAndEndMarkers(),
            .. StartAndEndLabels(),
        ]);

    /// <summary>The markers of the start and the end. They are drawn again on top of a route.</summary>
    public IEnumerable<Shape> StartAndEndMarkers()
    {
        var end = Project(floor.End);
        var halfSize = new Vector2(0.5f * FontSize);
        var endStyle = new ShapeStyle("end", Colours.Text, Colours.White, LineWidth);
        var startStyle = new ShapeStyle("start", Colours.Green, Colours.White, LineWidth);
        yield return new Polylines(endStyle, Polygons.Rectangle(end - halfSize, end + halfSize));
        yield return new Circle(startStyle, Project(floor.Start), 0.62f * FontSize);
    }

    private static Vector2[][] Diagonals(Vector2[] corners) => [[corners[0], corners[2]], [corners[1], corners[3]]];

    private Vector2[] Project(FloorPoint[] points) => Array.ConvertAll(points, Project);

    // Each polygon is a separate shape, because polygons that overlap within one shape would leave holes.
    private IEnumerable<Shape> FilledPolygons(ShapeStyle style, IEnumerable<FloorPoint[]> polygons) =>
        polygons.Select(corners => new Polylines(style, Project(corners)));

    private IEnumerable<Shape> Racks()
    {
        bool hasRoomForDividers = floor.BayLength * Scale >= 0.6 * FontSize;
        var dividers = new Polylines(
            new ShapeStyle("shelf", Stroke: Colours.White, StrokeWidth: ThinLineWidth),
            hasRoomForDividers ? floor.BayDividers.Select(Project).ToArray() : []);
        return FilledPolygons(new ShapeStyle("rack", Fill: Colours.LightGrey), floor.Racks).Append(dividers);
    }

    private IEnumerable<Shape> ClosedAreas()
    {
        var style = new ShapeStyle("closed", Colours.PaleVermilion, Colours.Vermilion, ThinLineWidth);
        var diagonals = floor.ClosedAreas.Select(Project).SelectMany(Diagonals);
        var crosses = new Polylines(style with { Fill = null }, [.. diagonals]);
        return FilledPolygons(style, floor.ClosedAreas).Append(crosses);
    }

    private Shape[] Walkways()
    {
        List<Vector2[]> lines = [];
        List<Vector2[]> arrows = [];
        foreach (var walkway in floor.Walkways)
        {
            var from = Project(walkway.From);
            var to = Project(walkway.To);
            lines.Add([from, to]);
            if (walkway.IsOneWay && Vector2.Distance(from, to) > FontSize)
            {
                arrows.Add(Polygons.Arrowhead(Vector2.Lerp(from, to, 0.6f), to - from, 0.45f * FontSize));
            }
        }

        return
        [
            new Polylines(new ShapeStyle("way", Stroke: Colours.Grey, StrokeWidth: LineWidth), lines),
            new Polylines(new ShapeStyle("one-way", Fill: Colours.DarkGrey), arrows),
        ];
    }

    // A label is left out if it would overlap the one before it.
    private IEnumerable<Shape> AisleLabels()
    {
        float previousRight = float.NegativeInfinity;
        foreach (var (name, x) in floor.AisleLabels)
        {
            var centre = new Vector2(Project(new FloorPoint(x, maxY)).X, margin - (1.5f * FontSize));
            float halfWidth = (0.36f * name.Length * FontSize) + (0.2f * FontSize);
            if (centre.X - halfWidth > previousRight)
            {
                previousRight = centre.X + halfWidth;
                yield return new TextShape(name, centre, FontSize, Colours.Text, IsBold: true);
            }
        }
    }

    // The labels go from the bottom to the top. One is left out if it would overlap the one before it.
    private IEnumerable<Shape> BayLabels()
    {
        float previousY = float.PositiveInfinity;
        foreach (var (name, y) in floor.BayLabels)
        {
            var centre = new Vector2(margin - (1.6f * FontSize), Project(new FloorPoint(minX, y)).Y);
            if (centre.Y < previousY - FontSize)
            {
                previousY = centre.Y;
                yield return new TextShape(name, centre, SmallFontSize, Colours.DarkGrey);
            }
        }
    }

    private IEnumerable<Shape> NamedPoints()
    {
        if (floor.NamedPoints.Count > MaxNamedPoints)
        {
            yield break;
        }

        foreach (var (name, point) in floor.NamedPoints.DistinctBy(entry => entry.Value))
        {
            var centre = Project(point);
            yield return new Circle(new ShapeStyle("place", Fill: Colours.DarkGrey), centre, 0.2f * FontSize);
            yield return new TextShape(name, centre - new Vector2(0, 1.3f * FontSize), SmallFontSize, Colours.DarkGrey);
        }
    }

    // The bar's length is 1, 2 or 5 times a power of ten, and at most a fifth of the map's width.
    private Shape[] ScaleBar()
    {
        double maxLength = (Size.X - (2 * margin) + FontSize) / 5 / Scale;
        double powerOfTen = Math.Pow(10, Math.Floor(Math.Log10(maxLength)));
        double length = powerOfTen * ((maxLength / powerOfTen) switch
        {
            >= 5 => 5,
            >= 2 => 2,
            _ => 1,
        });
        var right = Size - new Vector2(margin, 0.8f * FontSize);
        var left = right - new Vector2((float)(length * Scale), 0);
        var endMarkHeight = new Vector2(0, FontSize / 3);
        var style = new ShapeStyle("scale", Stroke: Colours.DarkGrey, StrokeWidth: ThinLineWidth);
        var textStart = right + new Vector2(FontSize / 2, -FontSize / 6);
        return
        [
            new Polylines(style, [left - endMarkHeight, left, right, right - endMarkHeight]),
            TextShape.LeftAligned(DisplayText.Amount((decimal)length), textStart, SmallFontSize, Colours.DarkGrey),
        ];
    }

    private Shape[] StartAndEndLabels()
    {
        TextShape LabelBelow(FloorPoint point, string text, string colour) =>
            new(text, Project(point) + new Vector2(0, 1.4f * FontSize), FontSize, colour, IsBold: true);

        bool wouldOverlap = Vector2.Distance(Project(floor.Start), Project(floor.End)) < 3 * FontSize;
        return wouldOverlap
            ? [LabelBelow(floor.Start, "Start, end", Colours.Green)]
            : [LabelBelow(floor.Start, "Start", Colours.Green), LabelBelow(floor.End, "End", Colours.Text)];
    }
}
