using System.Numerics;
using Pickwalk.Formats.Output;
using Pickwalk.Model;
using Pickwalk.Reports.Drawing;
using static System.FormattableString;

namespace Pickwalk.Reports.Content;

/// <summary>Plans for the same orders, each against the first.</summary>
/// <param name="Entries">Each has its plan, or why there is none.</param>
internal sealed record Comparison(IReadOnlyList<(string Name, Plan? Plan, string? Refusal)> Entries)
{
    public string Measure => IsTimed ? "Work" : "Distance";

    /// <summary>The header and then a row for each entry, without the columns that say nothing.</summary>
    public string[][] Table
    {
        get
        {
            (string Header, bool IsShown, Func<Plan, string> Cell)[] columns =
            [
                ("Batches", true, plan => Invariant($"{plan.Batches.Length:N0}")),
                ("Distance", true, plan => DisplayText.Distance(plan.Distance)),
                ("Work", IsTimed, plan => DisplayText.Duration(plan.Time!.Value)),
                ("Change", true, Change),
                ("Late", Plans.Any(plan => !plan.Late.IsEmpty), plan => Invariant($"{plan.Late.Length:N0}")),
                ("Unplanned", Plans.Any(plan => !plan.Unplanned.IsEmpty), plan => Invariant($"{plan.Unplanned.Length:N0}")),
            ];
            columns = Array.FindAll(columns, column => column.IsShown);
            return
            [
                ["Variant", .. columns.Select(column => column.Header)],
                .. Entries.Select(
                    entry => (string[])[entry.Name, .. columns.Select(column => entry.Plan is { } plan ? column.Cell(plan) : "-")]),
            ];
        }
    }

    /// <summary>The same as plain numbers, for a spreadsheet.</summary>
    public IEnumerable<object?[]> Figures => Entries.Select(entry => new object?[]
    {
        entry.Name, entry.Plan?.Batches.Length, entry.Plan?.Distance, entry.Plan?.Time?.TotalSeconds, entry.Plan?.Late.Length,
        entry.Plan?.Unplanned.Length, entry.Refusal,
    }).Prepend(["variant", "batches", "distance", "seconds", "late", "unplanned", "note"]);

    public IEnumerable<string> Notes => Entries.Where(entry => entry.Refusal is not null).Select(entry => $"{entry.Name}: {entry.Refusal}")
        .Concat(Plans.All(PlansTheSameOrders) ? [] : ["A variant that plans other orders than the first has no figure for its change."]);

    private IEnumerable<Plan> Plans => Entries.Select(entry => entry.Plan).OfType<Plan>();

    private bool IsTimed => Plans.All(plan => plan.Objective == Objective.Time);

    /// <summary>Of the longest bar.</summary>
    public double ShareOf(Plan? plan) => plan is null || ValueOf(plan) == 0 ? 0 : ValueOf(plan) / Plans.Max(ValueOf);

    public Picture Chart()
    {
        const float Row = 34, Top = 44, Bar = 420, Letter = 14;
        float left = 24 + (0.55f * Letter * Entries.Max(entry => entry.Name.Length));
        List<Shape> shapes = [new Caption($"{Measure}; less is better", new(12, 20), Letter + 2, ShapeStyle.Text, IsBold: true, IsCentred: false)];
        foreach (var (row, (name, plan, _)) in Entries.Index())
        {
            var end = new Vector2(left + (Bar * (float)ShareOf(plan)), Top + (Row * (row + 0.5f)));
            string figure = plan is null ? "refused" : IsTimed ? DisplayText.Duration(plan.Time!.Value) : DisplayText.Distance(plan.Distance);
            string remark = plan is null || plan == Plans.First() ? "" : PlansTheSameOrders(plan)
                ? $" ({Change(plan)})"
                : " (other orders)";
            shapes.Add(new Caption(name, new(12, end.Y), Letter, ShapeStyle.Text, IsCentred: false));
            shapes.Add(
                new Lines(new ShapeStyle("bar", row == 0 ? ShapeStyle.Faint : ShapeStyle.Blue), Picture.Box(new(left, end.Y - 11), end + new Vector2(0, 11))));
            shapes.Add(new Caption(figure + remark, end + new Vector2(8, 0), Letter, ShapeStyle.Text, IsCentred: false));
        }

        return new Picture($"{Measure} of each variant", new(left + Bar + 210, Top + (Row * Entries.Count) + 10), shapes);
    }

    private double ValueOf(Plan plan) => IsTimed ? plan.Time!.Value.TotalSeconds : plan.Distance;

    private bool PlansTheSameOrders(Plan plan) =>
        plan.Unplanned.Select(entry => entry.Order).SequenceEqual(Plans.First().Unplanned.Select(entry => entry.Order));

    private string Change(Plan plan) => plan != Plans.First() && PlansTheSameOrders(plan) && ValueOf(Plans.First()) is > 0 and var first
        ? Invariant($"{(ValueOf(plan) / first) - 1:+0.0%;-0.0%;0.0%}")
        : "-";
}
