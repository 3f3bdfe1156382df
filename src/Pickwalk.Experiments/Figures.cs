using System.Globalization;
using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Legends;
using OxyPlot.Series;
using static System.FormattableString;

namespace Pickwalk.Experiments;

/// <summary>The paper's Figures 4 to 7. Series differ in shape or shade as well as in colour, so they also print in grey.</summary>
internal sealed class Figures(Results results)
{
    private const double EarliestSeconds = 0.001;
    private const int PointsPerCurve = 240;

    // From Okabe and Ito's palette for colour-blind readers.
    private static readonly OxyColor[] Colours =
        [.. new[] { "#E69F00", "#0072B2", "#000000", "#009E73", "#D55E00" }.Select(OxyColor.Parse)];
    private static readonly MarkerType[] Markers =
        [MarkerType.Square, MarkerType.Circle, MarkerType.Triangle, MarkerType.Plus, MarkerType.Cross];
    private static readonly LineStyle[] Lines = [LineStyle.LongDash, LineStyle.Dash, LineStyle.Solid];

    private readonly Design design = results.Design;

    public Figure InitialSolutions()
    {
        var cases = design.Cases.ToArray();
        var plot = Plot();
        var scenarios = Categories("Scenario", cases.Select(c => Invariant($"{c.Scenario}")));
        scenarios.ExtraGridlines = [.. Enumerable.Range(1, design.Sizes.Count - 1).Select(size => (size * design.Scenarios.Count) - 0.5)];
        var sizes = Categories(null, design.Sizes.Select(orders => Invariant($"{orders} orders")));
        (sizes.Position, sizes.TickStyle) = (AxisPosition.Top, TickStyle.None);
        plot.Axes.Add(scenarios);
        plot.Axes.Add(sizes);
        plot.Axes.Add(Values("Mean distance (m)", minimum: 0));
        foreach (var (index, method) in Method.Initials.Index())
        {
            var series = new ScatterSeries
            {
                Title = LegendText(method),
                MarkerType = Markers[index],
                MarkerSize = 3,
                MarkerFill = Colours[index],
                MarkerStroke = Colours[index],
            };

            // Three of the methods nearly coincide, so they stand side by side.
            double offset = method == Method.Ffd ? -0.28 : method == Method.Bfd ? 0.28 : 0;
            series.Points.AddRange(cases.Select((c, x) => new ScatterPoint(x + offset, results.Mean(method, c.Orders, c.Scenario))));
            plot.Series.Add(series);
        }

        return Export("figure-4.svg", "Figure 4. The five initial solutions in each case", plot);
    }

    public Figure Convergence()
    {
        var plot = Plot();
        plot.PlotAreaBorderThickness = new OxyThickness(0, 0, 0, 1);
        plot.Axes.Add(new LogarithmicAxis
        {
            Position = AxisPosition.Bottom,
            Title = "Time (s)",
            AxisTitleDistance = 12,
            Minimum = EarliestSeconds,
            Maximum = Math.Max(10 * EarliestSeconds, design.TimeLimit),
            StringFormat = "0.###",
        });
        foreach (var (panel, orders) in results.ComparedSizes.Reverse().Index())
        {
            var axis = Values(Invariant($"Mean distance, {orders} orders (m)"));
            (axis.Key, axis.StartPosition, axis.EndPosition) =
                (axis.Title, panel * 0.53, results.ComparedSizes.Count == 1 ? 1 : 0.47 + (panel * 0.53));
            plot.Axes.Add(axis);
            foreach (var (index, method) in Method.Searches.Index())
            {
                var series = new LineSeries
                {
                    Title = panel == 0 ? LegendText(method) : null,
                    YAxisKey = axis.Key,
                    Color = Colours[index],
                    LineStyle = Lines[index],
                };
                series.Points.AddRange(MeanCurve([.. results.Of(method, [orders])]));
                plot.Series.Add(series);
            }
        }

        return Export(
            "figure-5.svg",
            "Figure 5. The best distance so far, as a mean over the scenarios and seeds",
            plot,
            height: 200 + (200 * results.ComparedSizes.Count));
    }

    public IEnumerable<Figure> ErrorRatios() => results.ComparedSizes.Select(orders =>
    {
        const double BarWidth = 0.27;
        var plot = Plot();
        var axis = Values("Error ratio (%)", minimum: 0);
        (axis.MaximumPadding, axis.AbsoluteMinimum, axis.MinimumRange) = (0.1, 0, 0.1);
        plot.Axes.Add(Categories("Scenario", design.Scenarios.Select(scenario => Invariant($"{scenario}"))));
        plot.Axes.Add(axis);
        foreach (var (index, method) in Method.Searches.Index())
        {
            var series = new RectangleBarSeries { Title = LegendText(method), FillColor = Colours[index], StrokeThickness = 0 };
            foreach (var (x, scenario) in design.Scenarios.Index())
            {
                double centre = x + ((index - 1) * BarWidth), ratio = results.ErrorRatio(method, orders, scenario);
                series.Items.Add(new RectangleBarItem(centre - (BarWidth / 2), 0, centre + (BarWidth / 2), ratio));
                plot.Annotations.Add(new OxyPlot.Annotations.TextAnnotation
                {
                    Text = Table.Cell(ratio, 1),
                    TextPosition = new DataPoint(centre, ratio),
                    TextVerticalAlignment = VerticalAlignment.Bottom,
                    StrokeThickness = 0,
                    FontSize = 11,
                    Offset = new ScreenVector(0, -2),
                });
            }

            plot.Series.Add(series);
        }

        int number = orders == 80 ? 7 : 6;
        return Export(
            Invariant($"figure-{number}.svg"),
            Invariant($"Figure {number}. Mean distance above the best that any search found, at {orders} orders"),
            plot);
    });

    // From the time when every run has a plan, up to the runs' limit.
    private static IEnumerable<DataPoint> MeanCurve(Run[] runs) =>
        from point in Enumerable.Range(0, PointsPerCurve + 1)
        let seconds = EarliestSeconds * Math.Pow(runs[0].Trial.TimeLimit / EarliestSeconds, (double)point / PointsPerCurve)
        where runs.All(run => run.DistanceAt(seconds) is not null)
        select new DataPoint(seconds, runs.Average(run => run.DistanceAt(seconds) ?? 0));

    private static PlotModel Plot()
    {
        var plot = new PlotModel
        {
            Background = OxyColors.White,
            Culture = CultureInfo.InvariantCulture,
            DefaultFont = "Arial",
            DefaultFontSize = 13,
            Padding = new OxyThickness(14),
        };
        plot.Legends.Add(
            new Legend
            {
                LegendPlacement = LegendPlacement.Outside,
                LegendPosition = LegendPosition.RightTop,
                LegendSymbolLength = 28,
                LegendLineSpacing = 6,
            });
        return plot;
    }

    private static CategoryAxis Categories(string? title, IEnumerable<string> labels)
    {
        var axis = new CategoryAxis
        {
            Position = AxisPosition.Bottom,
            Title = title,
            AxisTitleDistance = 12,
            ExtraGridlineColor = OxyColors.Gray,
        };
        axis.Labels.AddRange(labels);
        (axis.Minimum, axis.Maximum) = (-0.5, axis.Labels.Count - 0.5);
        return axis;
    }

    // The exporter takes text for narrower than it is, and would clip a legend's last letters.
    private static string LegendText(Method method) => method.Name + "     ";

    private static LinearAxis Values(string title, double minimum = double.NaN) => new()
    {
        Position = AxisPosition.Left,
        Title = title,
        Minimum = minimum,
        MinimumPadding = 0.06,
        MaximumPadding = 0.06,
        AxisTitleDistance = 24,
        IntervalLength = 40,
        MajorGridlineStyle = LineStyle.Solid,
        MajorGridlineColor = OxyColor.Parse("#E4E4E4"),
        MinorTickSize = 0,
        AxislineStyle = LineStyle.Solid,
    };

    private static Figure Export(string fileName, string caption, PlotModel plot, int height = 440) =>
        new(fileName, caption, SvgExporter.ExportToString(plot, width: 900, height, isDocument: false));
}
