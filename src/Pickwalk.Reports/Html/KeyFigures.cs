using System.Xml.Linq;
using Pickwalk.Formats.Input;
using Pickwalk.Formats.Output;
using Pickwalk.Model;
using static System.FormattableString;
using static Pickwalk.Reports.Drawing.Markup;

namespace Pickwalk.Reports.Html;

/// <summary>The row of cards at the top of the HTML report. Each shows one key number of the plan.</summary>
internal static class KeyFigures
{
    public static XElement Of(Plan plan) =>
        Tag("dl", Class("answer"), Batches(plan), Distance(plan), WorkingTime(plan), Saving(plan), Optimality(plan));

    private static XElement Card(string name, string value, string remark) =>
        Tag("div", Class("card"), Tag("dt", name), Tag("dd", Tag("strong", value), Tag("span", remark)));

    private static XElement Batches(Plan plan)
    {
        int orderCount = plan.Batches.SelectMany(batch => batch.Orders).Distinct().Count();
        return Card("Batches", Invariant($"{plan.Batches.Length:N0}"), $"for {DisplayText.Count(orderCount, "order")}");
    }

    private static XElement Distance(Plan plan)
    {
        string remark = plan.Routing == RoutingPolicy.Optimal
            ? "for all batches"
            : $"with {EnumNames.Of(plan.Routing)} routing";
        return Card("Distance", DisplayText.Distance(plan.Distance), remark);
    }

    private static XElement? WorkingTime(Plan plan)
    {
        if (plan.Time is not { } time)
        {
            return null;
        }

        string remark = plan.Batches.Max(batch => batch.Finish) is { } finish
            ? $"finished at {DisplayText.ClockTime(plan, finish)}"
            : "for all batches";
        return Card("Work", DisplayText.Duration(time), remark);
    }

    private static XElement? Saving(Plan plan)
    {
        if (PlanQuality.Saving(plan) is not { } saving)
        {
            return null;
        }

        string baseline = DisplayText.Distance(plan.BaselineDistance!.Value);
        return Card("Saving", Invariant($"{saving:0.0%}"),
            $"against a distance of {baseline} {PlanQuality.BaselineDescription}");
    }

    private static XElement? Optimality(Plan plan)
    {
        const string Name = "Optimal?", NotProven = "Not proven", BestFound = "the best plan that was found";
        if (plan.Batches.IsEmpty)
        {
            return null;
        }

        // Less delay is more important than less distance, and the lower bound says nothing about delay.
        if (!plan.Late.IsEmpty)
        {
            return Card(Name, NotProven, $"{BestFound}; a plan with less delay may exist");
        }

        if (PlanQuality.Describe(plan) is not { } quality)
        {
            return Card(Name, NotProven, BestFound);
        }

        return PlanQuality.Gap(plan) switch
        {
            0 => Card(Name, "Proven", quality),
            <= PlanQuality.MaxStatedGap and var gap => Card(Name, Invariant($"Within {gap:0.0%}"), quality),
            _ => Card(Name, NotProven, $"{BestFound}, {quality}"),
        };
    }
}
