using System.Globalization;
using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Legends;
using OxyPlot.Series;
using Pickwalk.Experiments.Analysis;
using Pickwalk.Experiments.Running;
using Pickwalk.Experiments.Setup;
using static System.FormattableString;

namespace Pickwalk.Experiments.Output;

/// <summary>
/// Draws Figures 4 to 7 of Wu, Cheng and Liu (2022) from a study's results. The series differ in shape or brightness
/// as well as in colour, so they can also be printed in grey.
/// </summary>
internal sealed class FigureBuilder(Results results)
{
    // Where the logarithmic time axis begins.
    private const double MinSeconds = 0.001;
    private const int PointsPerCurve = 240;

    // From Okabe and Ito's palette for colour-blind readers.
    private static readonly OxyColor[] Colours =
        [.. new[] { "#E69F00", "#0072B2", "#000000", "#009E73", "#D55E00" }.Select(OxyColor.Parse)];

    private static readonly MarkerType[] Markers =
        [MarkerType.Square, MarkerType.Circle, MarkerType.Triangle, MarkerType.Plus, MarkerType.Cross];

    private static readonly LineStyle[] LineStyles = [LineStyle.LongDash, LineStyle.Dash, LineStyle.Solid];

    private readonly StudyDesign design = results.Design;

    /// <summary>Figure 4: the mean distance of each initial batching, by number of orders and scenario.</summary>
    public Figure InitialSolutions()
    {
        var cases = design.Cases.ToArray();

        // A vertical line separates the cases of one number of orders from those of the next.
        var scenarioAxis = CreateCategoryAxis("Scenario", cases.Select(entry => Invariant($"{entry.Scenario}")));
        scenarioAxis.ExtraGridlines =
            [.. Enumerable.Range(1, design.Sizes.Count - 1).Select(group => (group * design.Scenarios.Count) - 0.5)];
        var sizeAxis = CreateCategoryAxis(title: null, design.Sizes.Select(orders => Invariant($"{orders} orders")));
        sizeAxis.Position = AxisPosition.Top;
        sizeAxis.TickStyle = TickStyle.None;

        var plot = CreatePlot();
        plot.Axes.Add(scenarioAxis);
        plot.Axes.Add(sizeAxis);
        plot.Axes.Add(CreateValueAxis("Mean distance (m)", minimum: 0));
        foreach (var (index, method) in Method.InitialBatchings.Index())
        {
            var series = new ScatterSeries
            {
                Title = LegendText(method),
                MarkerType = Markers[index],
                MarkerSize = 3,
                MarkerFill = Colours[index],
                MarkerStroke = Colours[index],
            };
            foreach (var (x, (orders, scenario)) in cases.Index())
            {
                double distance = results.MeanDistance(method, orders, scenario);
                series.Points.Add(new ScatterPoint(x + SidewaysShift(method), distance));
            }

            plot.Series.Add(series);
        }

        return Export("figure-4.svg", "Figure 4. The five initial solutions in each case", plot);
    }

    /// <summary>Figure 5: each search's best distance over time, with a panel for each number of orders.</summary>
    public Figure Convergence()
    {
        // As fractions of the plot's height, if it has two panels.
        const double PanelHeight = 0.47, PanelSpacing = 0.53;
        int panelCount = results.ComparedSizes.Count;
        var plot = CreatePlot();
        plot.PlotAreaBorderThickness = new OxyThickness(0, 0, 0, 1);
        plot.Axes.Add(new LogarithmicAxis
        {
            Position = AxisPosition.Bottom,
            Title = "Time (s)",
            AxisTitleDistance = 12,
            Minimum = MinSeconds,
            Maximum = Math.Max(10 * MinSeconds, design.TimeLimit),
            StringFormat = "0.###",
        });
        foreach (var (panel, orders) in results.ComparedSizes.Reverse().Index())
        {
            var axis = CreateValueAxis(Invariant($"Mean distance, {orders} orders (m)"));
            axis.Key = axis.Title;
            axis.StartPosition = panel * PanelSpacing;
            axis.EndPosition = panelCount == 1 ? 1 : PanelHeight + axis.StartPosition;
            plot.Axes.Add(axis);
            foreach (var (index, method) in Method.Searches.Index())
            {
                var series = new LineSeries
                {
                    Title = panel == 0 ? LegendText(method) : null,
                    YAxisKey = axis.Key,
                    Color = Colours[index],
                    LineStyle = LineStyles[index],
                };
                series.Points.AddRange(MeanCurve([.. results.RunsOf(method, [orders])]));
                plot.Series.Add(series);
            }
        }

        return Export(
            "figure-5.svg",
            "Figure 5. The best distance so far, as a mean over the scenarios and seeds",
            plot,
            height: 200 + (200 * panelCount));
    }

    /// <summary>Figures 6 and 7: how far each search is above the best distance found, in each scenario.</summary>
    public IEnumerable<Figure> ErrorRatios() => results.ComparedSizes.Select(ErrorRatiosAt);

    private Figure ErrorRatiosAt(int orders)
    {
        const double BarWidth = 0.27;
        var ratioAxis = CreateValueAxis("Error ratio (%)", minimum: 0);
        ratioAxis.MaximumPadding = 0.1;
        ratioAxis.AbsoluteMinimum = 0;
        ratioAxis.MinimumRange = 0.1;

        var plot = CreatePlot();
        plot.Axes.Add(CreateCategoryAxis("Scenario", design.Scenarios.Select(scenario => Invariant($"{scenario}"))));
        plot.Axes.Add(ratioAxis);
        foreach (var (index, method) in Method.Searches.Index())
        {
            var series = new RectangleBarSeries
            {
                Title = LegendText(method),
                FillColor = Colours[index],
                StrokeThickness = 0,
            };
            foreach (var (x, scenario) in design.Scenarios.Index())
            {
                double centre = x + ((index - 1) * BarWidth);
                double ratio = results.ErrorRatio(method, orders, scenario);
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

        int figureNumber = orders == 80 ? 7 : 6;
        return Export(
            Invariant($"figure-{figureNumber}.svg"),
            Invariant($"Figure {figureNumber}. Mean distance above the best that any search found, at {orders} orders"),
            plot);
    }

    // First fit decreasing and the two best fit methods give almost equal distances, so their markers go side by side.
    private static double SidewaysShift(Method method)
    {
        const double Shift = 0.28;
        if (method == Method.FirstFitDecreasing)
        {
            return -Shift;
        }

        return method == Method.BestFitDecreasing ? Shift : 0;
    }

    // The runs' mean distance over time. It begins when every run has a plan, and ends at their time limit.
    private static IEnumerable<DataPoint> MeanCurve(Run[] runs) =>
        from point in Enumerable.Range(0, PointsPerCurve + 1)
        let seconds = MinSeconds * Math.Pow(runs[0].Trial.TimeLimit / MinSeconds, (double)point / PointsPerCurve)
        where runs.All(run => run.DistanceAt(seconds) is not null)
        select new DataPoint(seconds, runs.Average(run => run.DistanceAt(seconds) ?? 0));

    private static PlotModel CreatePlot()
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

    private static CategoryAxis CreateCategoryAxis(string? title, IEnumerable<string> labels)
    {
        var axis = new CategoryAxis
        {
            Position = AxisPosition.Bottom,
            Title = title,
            AxisTitleDistance = 12,
            ExtraGridlineColor = OxyColors.Gray,
        };
        axis.Labels.AddRange(labels);
        axis.Minimum = -0.5;
        axis.Maximum = axis.Labels.Count - 0.5;
        return axis;
    }

    // The SVG exporter underestimates the width of text. Without the spaces, it would cut off the last letters.
    private static string LegendText(Method method) => method.Name + "     ";

    private static LinearAxis CreateValueAxis(string title, double minimum = double.NaN) => new()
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
