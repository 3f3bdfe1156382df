using System.Numerics;
using Pickwalk.Formats.Output;
using Pickwalk.Model;
using Pickwalk.Reports.Drawing;

namespace Pickwalk.Reports.Maps;

/// <summary>A floor plan, fitted to scale into a frame with its front at the bottom.</summary>
internal sealed class Map
{
    private const int MostNamed = 60, ManyAisles = 24;

    private readonly FloorPlan floor;
    private readonly double left, back;
    private readonly float margin;

    /// <param name="floor">The warehouse.</param>
    /// <param name="frame">The most room that it may take.</param>
    /// <param name="unit">The size of a letter, which all marks go by.</param>
    public Map(FloorPlan floor, Vector2 frame, float unit)
    {
        (this.floor, Unit, margin) = (floor, unit, 3.2f * unit);
        FloorPoint[] all = [floor.Start, floor.End, .. floor.Racks.SelectMany(rack => rack), .. floor.Places.Values, .. floor.Corners];
        (left, back) = (all.Min(point => point.X), all.Max(point => point.Y));
        double width = all.Max(point => point.X) - left, depth = back - all.Min(point => point.Y);
        Scale = Math.Max(width, depth) < 1e-9 ? 1 : Math.Min((frame.X - (2 * margin)) / width, (frame.Y - (2 * margin) - unit) / depth);
        Size = new Vector2((float)(width * Scale) + (2 * margin), (float)(depth * Scale) + (2 * margin) + unit);
    }

    public float Unit { get; }

    /// <summary>What one of the warehouse's units measures on the map.</summary>
    public double Scale { get; }

    public Vector2 Size { get; }

    public static Map OnScreen(FloorPlan floor) => new(floor, new Vector2(900, 700), unit: floor.Aisles.Count > ManyAisles ? 13 : 16);

    public Vector2 Place(FloorPoint point) => new((float)((point.X - left) * Scale) + margin, (float)((back - point.Y) * Scale) + margin);

    public Vector2? Find(string code) => floor.Find(code) is { } point ? Place(point) : null;

    public Picture Draw(string title)
    {
        (Vector2 From, Vector2 To, bool IsOneWay)[] ways = [.. floor.Ways.Select(way => (Place(way.From), Place(way.To), way.IsOneWay))];
        var arrows = ways.Where(way => way.IsOneWay && Vector2.Distance(way.From, way.To) > Unit)
            .Select(way => Picture.Arrowhead(Vector2.Lerp(way.From, way.To, 0.6f), way.To - way.From, 0.45f * Unit));
        var shelves = floor.BayLength * Scale >= 0.6 * Unit ? floor.Shelves : [];
        return new Picture(title, Size,
        [
            .. Outlines(new ShapeStyle("rack", ShapeStyle.Rack), floor.Racks),
            new Lines(new ShapeStyle("shelf", Stroke: ShapeStyle.White, Width: Unit / 13), [.. shelves.Select(Place)]),
            .. Outlines(new ShapeStyle("closed", "#f3d5c4", ShapeStyle.Vermilion, Unit / 13), floor.Closed),
            new Lines(new ShapeStyle("closed", Stroke: ShapeStyle.Vermilion, Width: Unit / 13), [.. floor.Closed.Select(Place).SelectMany(Cross)]),
            new Lines(new ShapeStyle("way", Stroke: ShapeStyle.Rule, Width: Unit / 8), [.. ways.Select(way => new[] { way.From, way.To })]),
            new Lines(new ShapeStyle("one-way", ShapeStyle.Faint), [.. arrows]),
            .. Names(),
            .. ScaleBar(),
            .. Ends(),
        ]);
    }

    /// <summary>Drawn again over a route, which would hide them.</summary>
    public IEnumerable<Shape> EndMarks()
    {
        var half = new Vector2(0.5f * Unit);
        yield return new Lines(
            new ShapeStyle("end", ShapeStyle.Text, ShapeStyle.White, Unit / 8), Picture.Box(Place(floor.End) - half, Place(floor.End) + half));
        yield return new Disc(new ShapeStyle("start", ShapeStyle.Green, ShapeStyle.White, Unit / 8), Place(floor.Start), 0.62f * Unit);
    }

    private static Vector2[][] Cross(Vector2[] box) => [[box[0], box[2]], [box[1], box[3]]];

    private Vector2[] Place(FloorPoint[] points) => Array.ConvertAll(points, Place);

    // One shape for each, since overlapping outlines in one would leave holes.
    private IEnumerable<Shape> Outlines(ShapeStyle ink, IEnumerable<FloorPoint[]> outlines) =>
        outlines.Select(corners => new Lines(ink, Place(corners)));

    private IEnumerable<Shape> Ends()
    {
        Caption Below(FloorPoint point, string text, string colour) =>
            new(text, Place(point) + new Vector2(0, 1.4f * Unit), Unit, colour, true);
        bool areClose = Vector2.Distance(Place(floor.Start), Place(floor.End)) < 3 * Unit;
        return areClose
            ? [.. EndMarks(), Below(floor.Start, "Start, end", ShapeStyle.Green)]
            : [.. EndMarks(), Below(floor.Start, "Start", ShapeStyle.Green), Below(floor.End, "End", ShapeStyle.Text)];
    }

    // A name is left out where it would run into the one before.
    private IEnumerable<Shape> Names()
    {
        float taken = float.NegativeInfinity;
        foreach (var (name, x) in floor.Aisles)
        {
            float centre = Place(new FloorPoint(x, back)).X, half = (0.36f * name.Length * Unit) + (0.2f * Unit);
            if (centre - half > taken)
            {
                taken = centre + half;
                yield return new Caption(name, new Vector2(centre, margin - (1.5f * Unit)), Unit, ShapeStyle.Text, IsBold: true);
            }
        }

        taken = float.PositiveInfinity;
        foreach (var (name, y) in floor.Bays.Select(bay => (bay.Name, Place(new FloorPoint(left, bay.Y)).Y))
            .Where(bay => bay.Y < taken - Unit))
        {
            yield return new Caption(name, new Vector2(margin - (1.6f * Unit), taken = y), 0.85f * Unit, ShapeStyle.Faint);
        }

        foreach (var (name, point) in floor.Places.Where(_ => floor.Places.Count <= MostNamed).DistinctBy(place => place.Value))
        {
            yield return new Disc(new ShapeStyle("place", ShapeStyle.Faint), Place(point), 0.2f * Unit);
            yield return new Caption(name, Place(point) - new Vector2(0, 1.3f * Unit), 0.85f * Unit, ShapeStyle.Faint);
        }
    }

    private Shape[] ScaleBar()
    {
        double most = (Size.X - (2 * margin) + Unit) / 5 / Scale, power = Math.Pow(10, Math.Floor(Math.Log10(most)));
        double length = power * (most / power >= 5 ? 5 : most / power >= 2 ? 2 : 1);
        Vector2 to = Size - new Vector2(margin, 0.8f * Unit), from = to - new Vector2((float)(length * Scale), 0), tick = new(0, Unit / 3);
        return
        [
            new Lines(new ShapeStyle("scale", Stroke: ShapeStyle.Faint, Width: Unit / 13), [from - tick, from, to, to - tick]),
            new Caption(DisplayText.Amount((decimal)length), to + new Vector2(Unit / 2, -Unit / 6), 0.85f * Unit, ShapeStyle.Faint, IsCentred: false),
        ];
    }
}
