using System.Numerics;
using Pickwalk.Formats.Output;
using Pickwalk.Model;
using Pickwalk.Reports.Drawing;

namespace Pickwalk.Reports.Maps;

/// <summary>The layers of a map that show bins. Bins that share a pick point share one marker.</summary>
internal static class BinLayers
{
    private const int MaxLabelledPoints = 30;
    private const int MaxCodesInTooltip = 6;

    // From light (few visits) to dark (many visits), so that the heat map can also be read when printed in grey.
    private static readonly string[] HeatColours = ["#f6c667", "#e8912d", "#c2501a", "#7a2410"];

    /// <summary>Marks bins and labels them with their codes. If there are many, it draws only dots.</summary>
    public static IEnumerable<Shape> Markers(Map map, IEnumerable<string> codes)
    {
        var codesByPoint = GroupByPoint(map, codes.Distinct());
        if (codesByPoint.Length > MaxLabelledPoints)
        {
            var style = new ShapeStyle("stop", Fill: Colours.Blue);
            return codesByPoint.Select(bins => new Circle(style, bins.Key, 0.3f * map.FontSize, Tooltip(bins)));
        }

        var labels = Array.ConvertAll(codesByPoint, bins => (bins.Key, bins.First() + (bins.Count() > 1 ? " …" : "")));
        return LabelPlacer.Draw(map, labels, Colours.Blue);
    }

    /// <summary>Shows how many stops the plan makes at each pick point, by colour and size, with a legend.</summary>
    public static IEnumerable<Shape> HeatMap(Map map, Plan plan)
    {
        var stopCodes = plan.Batches.SelectMany(batch => batch.Stops).Select(stop => stop.Location);
        var stopsByPoint = GroupByPoint(map, stopCodes);
        int maxVisits = stopsByPoint.Select(stops => stops.Count()).DefaultIfEmpty(1).Max();

        // The more points there are, the smaller their markers.
        float maxRadius = map.FontSize * Math.Clamp(14 / MathF.Sqrt(stopsByPoint.Length + 1), 0.4f, 1);
        Circle Marker(Vector2 centre, int visits, string? tooltip)
        {
            string colour = HeatColours[(visits - 1) * HeatColours.Length / maxVisits];
            float radius = maxRadius * (0.4f + (0.6f * MathF.Sqrt((float)visits / maxVisits)));
            return new Circle(new ShapeStyle("heat", colour, Colours.White, 0.5f), centre, radius, tooltip);
        }

        // The busiest points are drawn last, so that they lie on top.
        foreach (var stops in stopsByPoint.OrderBy(stops => stops.Count()))
        {
            int visits = stops.Count();
            yield return Marker(stops.Key, visits, $"{Tooltip(stops)}: {DisplayText.Count(visits, "visit")}");
        }

        int[] legendVisits = [1, (maxVisits + 1) / 2, maxVisits];
        foreach (var (index, visits) in legendVisits.Distinct().Index())
        {
            var centre = new Vector2(map.FontSize * (1.5f + (7 * index)), map.Size.Y - map.FontSize);
            var textStart = centre + new Vector2(1.3f * map.FontSize, 0);
            yield return Marker(centre, visits, tooltip: null);
            yield return TextShape.LeftAligned(
                DisplayText.Count(visits, "visit"), textStart, 0.85f * map.FontSize, Colours.DarkGrey);
        }
    }

    private static string Tooltip(IEnumerable<string> codes) =>
        string.Join(", ", codes.Distinct().Take(MaxCodesInTooltip));

    // Codes that are not in the warehouse are left out.
    private static IGrouping<Vector2, string>[] GroupByPoint(Map map, IEnumerable<string> codes) =>
    [
        .. codes.Select(code => (Code: code, Point: map.FindLocation(code)))
            .Where(bin => bin.Point is not null)
            .GroupBy(bin => bin.Point!.Value, bin => bin.Code),
    ];
}
