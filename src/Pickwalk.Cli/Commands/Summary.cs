using Pickwalk.Cli.Options;
using Pickwalk.Cli.Output;
using Pickwalk.Formats;
using Pickwalk.Formats.Input;
using Pickwalk.Formats.Output;
using Pickwalk.Model;
using Pickwalk.Reports;
using static System.FormattableString;

namespace Pickwalk.Cli.Commands;

/// <summary>What <c>solve</c> tells its user at the end.</summary>
internal static class Summary
{
    public static void WriteDoubts(Plan plan, Terminal terminal)
    {
        foreach (string warning in plan.Warnings)
        {
            terminal.Report("warning", Terminal.Printable(warning));
        }

        foreach (var entry in plan.Unplanned)
        {
            terminal.Report("unplanned", Terminal.Printable($"Order {entry.Order} {entry.Reason}."));
        }

        foreach (var entry in plan.Late)
        {
            terminal.Report(
                "late", Terminal.Printable($"Order {entry.Order} is finished {DisplayText.Duration(entry.Delay)} after its due time."));
        }
    }

    public static void Write(
        Request request, ProblemFile file, Plan plan, OutputFiles<PlanReport> destinations, Terminal terminal, bool interrupted)
    {
        var writer = destinations.UsesStandardOutput ? terminal.Error : terminal.Output;
        void Row(string label, string text) => writer.WriteLine($"{label,-10}{Terminal.Printable(text)}");
        if (request.SettingsPath is { } settings)
        {
            Row("Settings", settings);
        }

        foreach (var table in file.Tables)
        {
            Row("Read", $"{table.File} ({table.Format})");
            if (table.Columns.Count > 0)
            {
                Row("Columns", string.Join("; ", table.Columns.Select(column => $"{column.Key}: {column.Value}")));
            }

            if (table.SkippedRows.Count > 0)
            {
                Row("Skipped", string.Join(", ", table.SkippedRows.Select(rows => $"{DisplayText.Count(rows.Value, "row")} {rows.Key}")));
            }
        }

        static string LimitsOf(Cart cart) => (cart.Name is null ? "" : cart.Name + ": ") + string.Join(
            ", ", cart.Capacity.Select(limit => $"{limit.Key} {DisplayText.Amount(limit.Value)}").DefaultIfEmpty("no limit"));
        Row("Cart", string.Join("; ", file.Problem.Carts.Select(LimitsOf)));
        int planned = plan.Batches.SelectMany(batch => batch.Orders).Distinct().Count();
        static string Also(int count, string what) => count == 0 ? "" : Invariant($", {count:N0} {what}");
        int split = plan.Batches.SelectMany(batch => batch.Parts).DistinctBy(part => part.Order).Count();
        Row("Orders", Invariant($"{planned:N0} planned") + Also(split, "split") + Also(plan.Late.Length, "late")
            + Also(plan.Unplanned.Length, "unplanned"));
        Row(
            "Batches",
            Invariant($"{plan.Batches.Length:N0}") + Also(plan.Started.Length, "of them started")
                + Also(plan.Batches.Count(batch => batch.IsOversize), "too large for the cart"));
        string Judged(Objective objective) =>
            planned > 0 && plan.Objective == objective && PlanQuality.Quality(plan) is { } words ? $", {words}" : "";
        Row("Distance", DisplayText.Distance(plan.Distance) + Judged(Objective.Distance));
        if (plan.Time is { } time)
        {
            Row("Work", DisplayText.Duration(time) + Judged(Objective.Time));
        }

        if (file.Problem.Rules.Pickers is not null && plan.Batches.Max(batch => batch.Finish) is { } finish)
        {
            var start = plan.Batches.Min(batch => batch.Start) ?? TimeSpan.Zero;
            Row("Picking", $"from {DisplayText.Moment(plan, start)} to {DisplayText.Moment(plan, finish)}");
        }

        if (PlanQuality.Saving(plan) is { } saving)
        {
            Row("Saving", Invariant($"{saving:0.0%} against {DisplayText.Distance(plan.BaselineDistance!.Value)} {PlanQuality.Today}"));
        }

        Row("Routes", plan.RoutesProvenShortest ? "each is the shortest for its batch"
            : plan.Routing == RoutingPolicy.Optimal ? "short, but not proven shortest"
            : $"by the {EnumNames.Of(plan.Routing)} policy");
        Row("Time", DisplayText.Seconds(terminal.Elapsed) + (interrupted ? ", interrupted: this is the best plan so far" : ""));
        if (destinations.Names.Any() || !destinations.UsesStandardOutput)
        {
            Row(
                "Saved",
                destinations.Names.Any() ? string.Join(", ", destinations.Names) : "nothing; add --out report.html or --out picks.pdf");
        }
    }
}
