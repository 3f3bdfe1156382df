using System.Collections.Immutable;
using Pickwalk.Formats;
using Pickwalk.Model;
using Pickwalk.Reports.Content;
using Pickwalk.Reports.Html;
using Pickwalk.Reports.Pdf;

namespace Pickwalk.Reports;

/// <summary>A plan for people to see, print and walk. Its paths are traced once, for all that is written. Streams stay open.</summary>
public sealed class PlanReport
{
    private readonly Lazy<PlanView> view;

    /// <summary>Creates a report. Writing it throws <see cref="InvalidProblemException"/> if a stop is not in the warehouse.</summary>
    /// <param name="problem">The problem that the plan was made for.</param>
    /// <param name="plan">The plan.</param>
    public PlanReport(Problem problem, Plan plan)
    {
        ArgumentNullException.ThrowIfNull(problem);
        ArgumentNullException.ThrowIfNull(plan);
        (Plan, view) = (plan, new(() => PlanView.Of(problem, plan)));
    }

    /// <summary>
    /// Creates a report from a stored plan whose problem can no longer be read. The report says what it cannot show.
    /// </summary>
    /// <param name="plan">The plan.</param>
    /// <param name="warehouse">For the maps. They are left out if it is null, or if the plan does not fit it.</param>
    internal PlanReport(Plan plan, Warehouse? warehouse)
    {
        Plan = plan;
        view = new(() => PlanView.WithoutProblem(plan, warehouse));
    }

    internal Plan Plan { get; }

    /// <summary>Writes one page that works offline: the figures, a map, and each batch's route and picks.</summary>
    /// <param name="stream">Where to write it.</param>
    public void WriteHtml(Stream stream) => new PlanPage(view.Value).Write(stream ?? throw new ArgumentNullException(nameof(stream)));

    /// <summary>Writes the route of each batch as one picture.</summary>
    /// <param name="stream">Where to write it.</param>
    public void WriteSvg(Stream stream) => RouteSheet.Write(view.Value, stream ?? throw new ArgumentNullException(nameof(stream)));

    /// <summary>Writes the pick lists, each batch from a new page.</summary>
    /// <param name="stream">Where to write them.</param>
    /// <param name="paper">The size of the pages.</param>
    /// <returns>Warnings about text that could not be printed or made a barcode.</returns>
    public ImmutableArray<string> WritePdf(Stream stream, PaperSize paper = PaperSize.A4)
    {
        ArgumentNullException.ThrowIfNull(stream);
        return [.. PdfWriter.Write(stream, "Pick lists", paper, book => new PickSheets(view.Value, book).Write())];
    }
}
