using System.Numerics;
using Pickwalk.Reports.Drawing;

namespace Pickwalk.Reports.Maps;

/// <summary>Labels points on a map, each on the nearest side where no other label or point is.</summary>
internal static class LabelPlacer
{
    private const int NeighboursAvoided = 60;

    private static readonly Vector2[] Sides =
        [new(1, 0), new(-1, 0), new(1, -1), new(-1, 1), new(1, 1), new(-1, -1), new(0, -1), new(0, 1), new(2, 0), new(-2, 0)];

    public static IEnumerable<Shape> Draw(Map map, IEnumerable<(Vector2 Point, string Text)> labels, string colour)
    {
        (Vector2 Point, string Text)[] all = [.. labels];
        float unit = map.Unit, radius = 0.72f * unit;
        List<(Vector2 Centre, Vector2 Half)> placed = [];
        List<Vector2[]> leaders = [], pills = [];
        foreach (var (index, (point, text)) in all.Index())
        {
            var half = new Vector2(radius + (0.29f * unit * Math.Max(0, text.Length - 1.7f)), radius);
            var near =
                all.Skip(index - (NeighboursAvoided / 2)).Take(NeighboursAvoided).Select(other => (other.Point, new Vector2(unit / 3)));
            bool IsFree(Vector2 centre) => centre.X > half.X && centre.X < map.Size.X - half.X
                && !placed.TakeLast(NeighboursAvoided).Concat(near).Any(other => Overlap((centre, half), other));
            var choices = Sides.Select(side => point + (side * (half + new Vector2(0.65f * unit))));
            var centre = choices.Where(IsFree).Concat(choices).First();
            placed.Add((centre, half));
            leaders.Add([point, centre]);
            pills.Add([centre - new Vector2(half.X - radius + 0.01f, 0), centre + new Vector2(half.X - radius + 0.01f, 0)]);
        }

        return
        [
            new Lines(new ShapeStyle("leader", Stroke: colour, Width: unit / 10), leaders),
            new Lines(new ShapeStyle("badge", Stroke: colour, Width: 2 * radius), pills),
            .. all.Select(label => new Disc(new ShapeStyle("stop", ShapeStyle.White, colour, unit / 8), label.Point, 0.27f * unit)),
            .. all.Zip(placed, (label, box) => new Caption(label.Text, box.Centre, 0.88f * unit, ShapeStyle.White, IsBold: true)),
        ];
    }

    private static bool Overlap((Vector2 Centre, Vector2 Half) one, (Vector2 Centre, Vector2 Half) other) =>
        Vector2.LessThanAll(Vector2.Abs(one.Centre - other.Centre), one.Half + other.Half);
}
