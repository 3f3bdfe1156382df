using System.Numerics;
using Pickwalk.Formats.Output;
using Pickwalk.Model;
using Pickwalk.Reports.Drawing;

namespace Pickwalk.Reports.Maps;

/// <summary>Layers of a map that show bins rather than walks.</summary>
internal static class Marks
{
    private const int MostLabelled = 30, MostInTip = 6;

    // From light to dark, so that the order also shows in grey. A disc grows with them.
    private static readonly string[] Heat = ["#f6c667", "#e8912d", "#c2501a", "#7a2410"];

    /// <summary>A few bins get their codes, and many only dots.</summary>
    public static IEnumerable<Shape> Bins(Map map, IEnumerable<string> codes)
    {
        var places = ByPlace(map, codes.Distinct());
        return places.Length <= MostLabelled
            ? LabelPlacer.Draw(map, places.Select(place => (place.Key, place.First() + (place.Count() > 1 ? " …" : ""))), ShapeStyle.Blue)
            : places.Select(place => new Disc(new ShapeStyle("stop", ShapeStyle.Blue), place.Key, 0.3f * map.Unit, Tip(place)));
    }

    /// <summary>How many stops are made at each place, with a legend.</summary>
    public static IEnumerable<Shape> Visits(Map map, Plan plan)
    {
        var places = ByPlace(map, plan.Batches.SelectMany(batch => batch.Stops).Select(stop => stop.Location));
        int most = places.Select(place => place.Count()).DefaultIfEmpty(1).Max();
        float largest = map.Unit * Math.Clamp(14 / MathF.Sqrt(places.Length + 1), 0.4f, 1);
        Disc Spot(Vector2 at, int visits, string? tip) => new(
            new ShapeStyle("heat", Heat[(visits - 1) * Heat.Length / most], ShapeStyle.White, 0.5f), at,
            largest * (0.4f + (0.6f * MathF.Sqrt((float)visits / most))), tip);
        Vector2 Key(int at) => new(map.Unit * (1.5f + (7 * at)), map.Size.Y - map.Unit);
        return
        [
            .. places.OrderBy(place => place.Count())
            .Select(place => Spot(place.Key, place.Count(), $"{Tip(place)}: {DisplayText.Count(place.Count(), "visit")}")),
            .. new[] { 1, (most + 1) / 2, most }.Distinct().SelectMany<int, Shape>((visits, at) =>
            [
                Spot(Key(at), visits, null),
                new Caption(
                    DisplayText.Count(visits, "visit"), Key(at) + new Vector2(1.3f * map.Unit, 0), 0.85f * map.Unit, ShapeStyle.Faint, IsCentred: false),
            ]),
        ];
    }

    private static string Tip(IEnumerable<string> codes) => string.Join(", ", codes.Distinct().Take(MostInTip));

    private static IGrouping<Vector2, string>[] ByPlace(Map map, IEnumerable<string> codes) =>
    [
        .. codes.Select(code => (Code: code, Point: map.Find(code))).Where(bin => bin.Point is not null)
            .GroupBy(bin => bin.Point!.Value, bin => bin.Code),
    ];
}
