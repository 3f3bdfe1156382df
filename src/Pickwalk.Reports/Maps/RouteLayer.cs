using System.Numerics;
using Pickwalk.Model;
using Pickwalk.Reports.Drawing;
using static System.FormattableString;

namespace Pickwalk.Reports.Maps;

/// <summary>
/// A batch's walk on a map. A pale band is the path itself. The line in it keeps to the right, so that the way there and the way back
/// both show.
/// </summary>
internal static class RouteLayer
{
    private const int LegsCompared = 200, MostLanes = 3;

    public static IEnumerable<Shape> Draw(Map map, IReadOnlyList<Waypoint> path)
    {
        float unit = map.Unit;
        Vector2[] turns = Turns(path.Select(waypoint => map.Place(waypoint.Point!.Value)));
        Vector2[] lane = KeepRight(turns, 0.27f * unit);
        var stops = path.Where(waypoint => waypoint.IsStop).Select((stop, at) => (Number: at + 1, Point: map.Place(stop.Point!.Value)));
        return
        [
            new Lines(new ShapeStyle("path", Stroke: ShapeStyle.PaleBlue, Width: 0.9f * unit), turns),
            new Lines(new ShapeStyle("lane", Stroke: ShapeStyle.Blue, Width: 0.15f * unit), lane),
            new Lines(new ShapeStyle("arrow", ShapeStyle.Blue), [.. lane.Zip(lane.Skip(1)).SelectMany(leg => Arrows(leg.First, leg.Second, unit))]),
            .. map.EndMarks(),
            .. LabelPlacer.Draw(
                map, stops.GroupBy(stop => stop.Point, stop => stop.Number).Select(place => (place.Key, Label([.. place]))), ShapeStyle.Blue),
        ];
    }

    private static string Label(int[] numbers) => numbers.Length > 2 && numbers[^1] - numbers[0] == numbers.Length - 1
        ? Invariant($"{numbers[0]}–{numbers[^1]}")
        : string.Join(',', numbers);

    private static float Cross(Vector2 a, Vector2 b) => (a.X * b.Y) - (a.Y * b.X);

    private static bool AreAligned(Vector2 a, Vector2 b) => Vector2.Dot(Vector2.Normalize(a), Vector2.Normalize(b)) > 0.999999f;

    private static Vector2[] Turns(IEnumerable<Vector2> points)
    {
        List<Vector2> turns = [];
        foreach (var point in points.Where(point => turns is [] || Vector2.Distance(turns[^1], point) > 1e-3f))
        {
            if (turns is [.., var before, var last] && AreAligned(last - before, point - last))
            {
                turns.RemoveAt(turns.Count - 1);
            }

            turns.Add(point);
        }

        return [.. turns];
    }

    private static Vector2[] KeepRight(Vector2[] turns, float width)
    {
        // A stretch that is walked again in the same direction takes the next lane.
        bool Repeats(int leg, int earlier)
        {
            Vector2 heading =
                Vector2.Normalize(turns[leg + 1] - turns[leg]), from = turns[earlier] - turns[leg], to = turns[earlier + 1] - turns[leg];
            return AreAligned(heading, to - from) && Math.Abs(Cross(heading, from)) < width / 2
                && Vector2.Dot(heading, to) > width && Vector2.Dot(heading, from) < Vector2.Distance(turns[leg], turns[leg + 1]) - width;
        }

        List<Vector2> lane = [];
        (Vector2 Right, float Offset) before = default;
        for (int leg = 0; leg < turns.Length - 1; leg++)
        {
            var heading = Vector2.Normalize(turns[leg + 1] - turns[leg]);
            int repeats = Enumerable.Range(0, leg).TakeLast(LegsCompared).Count(earlier => Repeats(leg, earlier));
            (Vector2 Right, float Offset) own = (new(-heading.Y, heading.X), width * (1 + (1.4f * (repeats % MostLanes))));
            if (Cross(before.Right, own.Right) is var sine && Math.Abs(sine) > 0.5f)
            {
                // Where the two lanes meet.
                var mixed = ((before.Offset * own.Right) - (own.Offset * before.Right)) / sine;
                lane[^1] = turns[leg] + new Vector2(mixed.Y, -mixed.X);
            }
            else
            {
                lane.Add(turns[leg] + (own.Offset * own.Right));
            }

            lane.Add(turns[leg + 1] + (own.Offset * own.Right));
            before = own;
        }

        return [.. lane];
    }

    private static IEnumerable<Vector2[]> Arrows(Vector2 from, Vector2 to, float unit)
    {
        float length = Vector2.Distance(from, to) / unit;
        int count = length < 2 ? 0 : 1 + (int)(length / 14);
        return Enumerable.Range(0, count)
            .Select(at => Picture.Arrowhead(Vector2.Lerp(from, to, (at + 0.4f) / count), to - from, 0.36f * unit));
    }
}
