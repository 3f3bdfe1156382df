using Pickwalk.Formats.Output;
using Pickwalk.Reports;
using Pickwalk.Reports.Content;
using Pickwalk.Reports.Drawing;

namespace Pickwalk.Tests.Reports;

/// <summary>What a report says about a plan's quality must not go beyond what the plan proves.</summary>
public class ClaimTests
{
    private static readonly LateOrder Delay = new("1", TimeSpan.FromMinutes(5));

    [Theory]
    [InlineData(100, 100, true, "the best possible")]
    [InlineData(100, 100, false, "at most 0.1% above the best possible")]
    [InlineData(100, 97, false, "at most 3.1% above the best possible")]
    [InlineData(100, 97, true, "at most 3.1% above the best possible")]
    [InlineData(100, 60.9, false, "and no plan can be under 60")]
    [InlineData(100, 0.5, false, null)]
    [InlineData(100, 0, false, null)]
    [InlineData(100, -5, false, null)]
    [InlineData(100, 120, false, null)]
    [InlineData(100, 120, true, null)]
    [InlineData(double.NaN, 100, true, null)]
    public void The_words_follow_from_the_bound(double distance, double bound, bool isOptimal, string? expected) =>
        Assert.Equal(expected, PlanQuality.Describe(PlanOf(distance) with { LowerBound = bound, Optimal = isOptimal }));

    [Fact]
    public void A_proof_names_its_conditions()
    {
        var plan = PlanOf(100, new UnplannedOrder("2", "is out of stock")) with
        {
            LowerBound = 100,
            Optimal = true,
            Routing = RoutingPolicy.SShape,
            Started = [1],
        };

        Assert.Equal(
            "the best possible for the planned orders with s-shape routing, given the started batches",
            PlanQuality.Describe(plan));
    }

    [Fact]
    public void A_plan_without_batches_is_not_called_optimal_and_saves_nothing()
    {
        var plan = new Plan([], [new("1", "is out of stock")], 0) { Optimal = true, BaselineDistance = 50 };

        Assert.Null(PlanQuality.Describe(plan));
        Assert.DoesNotContain("Optimal?", Html(plan));
        Assert.DoesNotContain("Saving", Html(plan));
    }

    [Fact]
    public void A_saving_needs_both_distances()
    {
        Assert.Equal(0.75, PlanQuality.Saving(PlanOf(100) with { BaselineDistance = 400 }));
        Assert.Null(PlanQuality.Saving(PlanOf(100)));
        Assert.Null(PlanQuality.Saving(PlanOf(double.NaN) with { BaselineDistance = 400 }));
    }

    [Fact]
    public void A_plan_with_a_late_order_is_not_called_nearly_optimal()
    {
        var plan = PlanOf(100) with { LowerBound = 99 };

        Assert.Contains("Within 1.1", Html(plan));
        Assert.DoesNotContain("Within", Html(plan with { Late = [Delay] }));
        Assert.Contains("a plan with less delay may exist", Html(plan with { Late = [Delay] }));
    }

    [Fact]
    public void The_chart_of_a_comparison_says_that_a_shorter_plan_has_late_orders()
    {
        var comparison = new Comparison([("a", PlanOf(100), null), ("b", PlanOf(80) with { Late = [Delay] }, null)]);

        Assert.Contains("80 (-20.0%), 1 late", comparison.Chart().Shapes.OfType<TextShape>().Select(text => text.Text));
    }

    private static Plan PlanOf(double distance, params UnplannedOrder[] unplanned) =>
        new([new Batch(["1"], [new PickStop("1-1", [new Pick("1", "P", 1)])], distance)], unplanned, distance);

    private static string Html(Plan plan) =>
        Make.Text(new PlanReport(plan, Make.Warehouse), (report, stream) => report.WriteHtml(stream));
}
