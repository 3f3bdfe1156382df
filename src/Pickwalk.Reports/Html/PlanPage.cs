using System.Text.Json;
using System.Xml.Linq;
using Pickwalk.Formats.Input;
using Pickwalk.Formats.Output;
using Pickwalk.Model;
using Pickwalk.Reports.Content;
using Pickwalk.Reports.Drawing;
using Pickwalk.Reports.Maps;
using static System.FormattableString;
using static Pickwalk.Reports.Drawing.Markup;

namespace Pickwalk.Reports.Html;

/// <summary>The report in HTML. The answer is plain markup; report.js fills in the batches from the data.</summary>
internal sealed class PlanPage(PlanView view)
{
    private readonly Plan plan = view.Plan;
    private readonly Map? map = view.Floor is null ? null : Map.OnScreen(view.Floor);

    public void Write(Stream stream)
    {
        // Routes are inert until they are chosen, which keeps a large plan quick to open.
        var routes = Enumerable.Range(0, map is null ? 0 : plan.Batches.Length).Select(
            batch =>
                Tag("template", Id(Invariant($"route-{batch}")), Svg.Element("svg", Svg.Group(RouteLayer.Draw(map!, view.PathOf(batch))))));
        XElement?[] body = [Answer(), MissingContent(), Exceptions(), plan.Batches.IsEmpty ? null : Explorer(), Timeline()];
        HtmlPage.Write(stream, "Pick plan", body.Concat(routes), plan.Batches.IsEmpty ? null : WriteData);
    }

    private static XElement Figure(string name, string value, string remark) =>
        Tag("div", Class("card"), Tag("dt", name), Tag("dd", Tag("strong", value), Tag("span", remark)));

    private static XElement Button(string id, string text, params object?[] more) =>
        Tag("button", Id(id), Attribute("type", "button"), more, text);

    private XElement Answer()
    {
        int orders = plan.Batches.SelectMany(batch => batch.Orders).Distinct().Count();
        var (gap, quality) = (PlanQuality.Gap(plan), PlanQuality.Quality(plan));
        return Tag(
            "dl",
            Class("answer"),
            Figure("Batches", Invariant($"{plan.Batches.Length:N0}"), $"for {DisplayText.Count(orders, "order")}"),
            Figure("Distance", DisplayText.Distance(plan.Distance), plan.Routing == RoutingPolicy.Optimal
                ? "on all walks"
                : $"walking {EnumNames.Of(plan.Routing)}"),
            plan.Time is { } time
                ? Figure("Work", DisplayText.Duration(time),
                    plan.Batches.Max(batch => batch.Finish) is { } end ? $"finished at {DisplayText.Moment(plan, end)}" : "in all")
                : null,
            PlanQuality.Saving(plan) is { } saving
                ? Figure("Saving", Invariant($"{saving:0.0%}"), $"against {DisplayText.Distance(plan.BaselineDistance!.Value)} {PlanQuality.Today}")
                : null,
            Figure(
                "Optimal?",
                gap == 0 ? "Proven" : gap <= PlanQuality.WidestGap ? Invariant($"Within {gap:0.0%}") : "Not proven",
                gap <= PlanQuality.WidestGap ? quality! : $"the best plan that was found{(quality is null ? "" : ", " + quality)}"));
    }

    private XElement? MissingContent() => view.MissingCartsNote is not { } note
        ? null
        : Tag("p", Class("card"), Id("missing"), $"{note} {view.MissingMapsNote}".TrimEnd());

    private XElement? Exceptions()
    {
        string?[] counts =
        [
            plan.Unplanned.IsEmpty ? null : DisplayText.Count(plan.Unplanned.Length, "unplanned order"),
            plan.Late.IsEmpty ? null : DisplayText.Count(plan.Late.Length, "late order"),
            plan.Warnings.IsEmpty ? null : DisplayText.Count(plan.Warnings.Length, "warning"),
        ];
        return counts.All(count => count is null) ? null : Tag(
            "section",
            Class("card exceptions"),
            Tag("h2", string.Join(", ", counts.OfType<string>())),
            Tag(
                "ul",
                Attribute("tabindex", 0),
                plan.Warnings.Select(warning => Tag("li", warning)),
                view.Exceptions.Select(entry => Tag("li", Tag("b", entry.Order), " " + entry.Matter))));
    }

    private XElement Explorer()
    {
        string[] headers = ["Stop", "Bin", "Product", "Qty", "Order", .. HasTotes ? ["Tote"] : Array.Empty<string>()];
        return Tag(
            "main",
            Class(map is null ? "explorer plain" : "explorer"),
            Tag(
                "nav",
                Class("card"),
                Attribute("aria-label", "Batches"),
                Tag("label", "Find an order, product or bin", new XElement("input", Id("search"), Attribute("type", "search"))),
                Tag("p", Id("found"), Attribute("role", "status")),
                Tag("div", Id("batches")),
                Tag("noscript", "Allow scripts to see the batches.")),
            map is null ? null : MapCard(map),
            Tag(
                "section",
                Class("card picks"),
                Tag("h2", Id("title")),
                Tag("p", Id("facts")),
                Tag("div", Id("fill")),
                Tag(
                    "div",
                    Class("scroll"),
                    Attribute("tabindex", 0),
                    Tag("table", Tag("thead", Tag("tr", headers.Select(header => Tag("th", header)))), Tag("tbody", Id("picks"))))));
    }

    private bool HasTotes => plan.Batches.Any(PlanView.HasTotes);

    private XElement MapCard(Map map) => Tag(
        "section",
        Class("card map"),
        Tag(
            "div",
            Class("tools"),
            Button("show-route", "Route", Attribute("aria-pressed", "true")),
            Button("show-heat", "Visits", Attribute("aria-pressed", "false")),
            Button("zoom-out", "−", Attribute("aria-label", "Zoom out")),
            Button("zoom-in", "+", Attribute("aria-label", "Zoom in"))),
        Tag(
            "div",
            Id("map"),
            Attribute("tabindex", 0),
            Svg.Of(map.Draw("Map of the warehouse"), Svg.Group([], Id("route")), Svg.Group(Marks.Visits(map, plan), Id("heat")))));

    private XElement? Timeline() => plan.Batches.Max(batch => batch.Finish) is not { } end ? null : Tag(
        "section",
        Class("card"),
        Tag("h2", "Timeline"),
        Tag("div", Id("timeline")),
        Tag(
            "div",
            Class("axis"),
            Enumerable.Range(0, 5).Select(step => Tag("span", DisplayText.Moment(plan, Begin + ((end - Begin) * step / 4))))));

    private TimeSpan Begin => plan.Batches.Min(batch => batch.Start) ?? TimeSpan.Zero;

    // The default encoder escapes <, so no text can end the script element.
    private void WriteData(Stream stream)
    {
        var (begin, end, hasTotes) = (Begin, plan.Batches.Max(batch => batch.Finish), HasTotes);
        double ShareOf(TimeSpan time) => end > begin ? Math.Round((time - begin) / (end.Value - begin), 5) : 0;
        var batches = plan.Batches.Select(batch => new
        {
            number = batch.Number,
            size = PlanView.SizeOf(batch),
            terms = view.TermsOf(batch),
            isLate = view.IsLate(batch),
            fill = view.FillOf(batch).Select(fill => new { text = fill.Text, share = Math.Round(fill.Share, 3) }),
            slot = batch is { Picker: { } picker, Start: { } start, Finish: { } finish }
                ? new { picker, start = ShareOf(start), finish = ShareOf(finish) }
                : null,
            picks = batch.Stops.SelectMany((stop, at) => stop.Picks.Select(pick => new[]
            {
                Invariant($"{at + 1}"), stop.Location, pick.Sku, pick.Name ?? "", DisplayText.Amount(pick.Quantity), pick.Order,
                view.NoteOn(batch, pick.Order), Invariant($"{pick.Tote}"),
            })),
        });
        JsonSerializer.Serialize(stream, new { hasTotes, batches, unplanned = plan.Unplanned.Select(entry => entry.Order) });
    }
}
