using Pickwalk.Formats;
using Pickwalk.Model;

namespace Pickwalk.Reports.Export;

/// <summary>A file format in which a plan can be written.</summary>
/// <param name="Name">The format's name, which is also its file extension.</param>
/// <param name="MediaType">Its content type in HTTP.</param>
/// <param name="Export">Writes the file, and returns warnings about what the format could not show.</param>
internal sealed record PlanFormat(
    string Name, string MediaType, Func<PlanReport, Stream, PaperSize, IReadOnlyList<Diagnostic>> Export)
{
    public static PlanFormat[] All { get; } =
    [
        WithoutWarnings("json", "application/json", (report, stream) => PlanJson.Write(report.Plan, stream)),
        WithoutWarnings("html", "text/html; charset=utf-8", (report, stream) => report.WriteHtml(stream)),
        new("pdf", "application/pdf", (report, stream, paper) => report.ExportPdf(stream, paper)),
        WithoutWarnings("svg", "image/svg+xml", (report, stream) => report.WriteSvg(stream)),
        WithoutWarnings("csv", "text/csv; charset=utf-8", (report, stream) => PickList.WriteCsv(report.Plan, stream)),
        WithoutWarnings(
            "xlsx",
            "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
            (report, stream) => PickList.WriteExcel(report.Plan, stream)),
    ];

    private static PlanFormat WithoutWarnings(string name, string mediaType, Action<PlanReport, Stream> write) =>
        new(name, mediaType, (report, stream, _) =>
        {
            write(report, stream);
            return [];
        });
}
