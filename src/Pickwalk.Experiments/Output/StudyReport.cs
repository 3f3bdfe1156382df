using System.Net;
using Pickwalk.Experiments.Analysis;
using Pickwalk.Experiments.Setup;
using static System.FormattableString;

namespace Pickwalk.Experiments.Output;

/// <summary>Builds a study's output files: its tables, its figures, and one page that shows them all.</summary>
internal static class StudyReport
{
    public const string PageName = "report.html";

    private const string Style = """
        body { font: 16px/1.5 system-ui, sans-serif; color: #1a1a1a; }
        body { max-width: 60rem; margin: 2rem auto; padding: 0 1rem; }
        h2 { margin-top: 2.5rem; }
        figure { margin: 1.5rem 0; overflow-x: auto; }
        figcaption { font-weight: 600; margin-bottom: .4rem; }
        table { border-collapse: collapse; border-block: 2px solid; }
        table { font-size: 14px; font-variant-numeric: tabular-nums; }
        th { border-bottom: 1px solid; }
        th, td { padding: .25rem .6rem; text-align: right; vertical-align: top; }
        th:first-child, td:first-child, #findings :is(th, td) { text-align: left; }
        tbody tr:nth-child(even) { background: #f4f4f4; }
        """;

    /// <summary>The files that may be missing, depending on whether the study includes 40 and 80 orders.</summary>
    public static IReadOnlyList<string> OptionalFiles { get; } =
        ["table-6.csv", "table-6-tests.csv", "table-7.csv", "figure-6.svg", "figure-7.svg"];

    public static IEnumerable<(string Name, string Text)> Files(Results results)
    {
        var tables = new TableBuilder(results);
        var figures = new FigureBuilder(results);
        var findings = new Findings(results);
        Section[] sections =
        [
            new("Findings", findings.OnDefaultSearch(), [findings.ToTable()], []),
            new(
                "Initial solutions",
                "Each route visits its locations in ascending order. Each value is a mean over the seeds.",
                [.. tables.OfInitialSolutions()],
                [figures.InitialSolutions()]),
            new(
                "Parameters",
                results.HasParameterTests
                    ? "SA uses the stated chain length (moves at each temperature) for both routes and batches."
                    : "These tables need 40 orders, which this study left out.",
                [.. tables.OfParameters()],
                []),
            new(
                "The searches",
                "SA and VNS start from BFD. SA may finish before its time limit.",
                [.. tables.OfSearches()],
                [figures.Convergence(), .. figures.ErrorRatios()]),
        ];
        return
        [
            .. sections.SelectMany(section => section.Tables).Select(table => (table.FileName, table.ToCsv())),
            .. sections.SelectMany(section => section.Figures).Select(figure => (figure.FileName, figure.Svg)),
            (PageName, Page(results.Design, sections)),
        ];
    }

    private static string Page(StudyDesign design, Section[] sections) => Invariant($"""
        <!DOCTYPE html>
        <html lang="en">
        <meta charset="utf-8">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <title>The study of Wu, Cheng and Liu (2022), run again</title>
        <style>{Style}</style>
        <h1>The study of Wu, Cheng and Liu (2022), run again</h1>
        <p>Scenarios {string.Join(", ", design.Scenarios)}; {string.Join(", ", design.Sizes)} orders;
        seeds {string.Join(", ", design.Seeds)}.
        SA and VNS had {design.TimeLimit} s a run,
        and Pickwalk's default search {design.DefaultSearchTimeLimit} s, each on one thread.
        The problems are generated as the paper describes. The paper's own problems were not published,
        so these distances cannot be compared with the distances in the paper.</p>
        {string.Concat(sections.Select(ToHtml))}
        </html>

        """);

    private static string ToHtml(Section section) =>
        Element("h2", section.Title) + Element("p", section.Text)
        + string.Concat(section.Figures.Select(ToHtml)) + string.Concat(section.Tables.Select(ToHtml));

    // Each figure is an image, because the ids of clip paths would clash if the SVG were part of the page.
    private static string ToHtml(Figure figure) => $"""
        <figure>{Element("figcaption", figure.Caption)}
        <img alt="{WebUtility.HtmlEncode(figure.Caption)}"
          src="data:image/svg+xml,{Uri.EscapeDataString(figure.Svg)}">
        </figure>
        """;

    private static string ToHtml(Table table) => $"""
        <figure id="{Path.GetFileNameWithoutExtension(table.FileName)}">{Element("figcaption", table.Caption)}
        <table><thead>{Row("th", table.Header)}</thead>
        <tbody>{string.Concat(table.Rows.Select(row => Row("td", row)))}</tbody></table>
        </figure>
        """;

    private static string Row(string tag, IEnumerable<string> cells) =>
        $"<tr>{string.Concat(cells.Select(cell => Element(tag, cell)))}</tr>\n";

    private static string Element(string tag, string text) => $"<{tag}>{WebUtility.HtmlEncode(text)}</{tag}>";

    /// <summary>A part of the page: a heading, a paragraph, and its figures and tables.</summary>
    private sealed record Section(string Title, string Text, Table[] Tables, Figure[] Figures);
}
