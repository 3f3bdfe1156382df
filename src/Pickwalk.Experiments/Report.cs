using System.Net;
using static System.FormattableString;

namespace Pickwalk.Experiments;

/// <summary>A study's files: each table, each figure, and one page that holds them all.</summary>
internal static class Report
{
    public const string PageName = "report.html";

    private const string Style = """
        body { font: 16px/1.5 system-ui, sans-serif; color: #1a1a1a; max-width: 60rem; margin: 2rem auto; padding: 0 1rem; }
        h2 { margin-top: 2.5rem; }
        figure { margin: 1.5rem 0; overflow-x: auto; }
        figcaption { font-weight: 600; margin-bottom: .4rem; }
        table { border-collapse: collapse; font-size: 14px; font-variant-numeric: tabular-nums; border-block: 2px solid; }
        th { border-bottom: 1px solid; }
        th, td { padding: .25rem .6rem; text-align: right; vertical-align: top; }
        th:first-child, td:first-child, #findings :is(th, td) { text-align: left; }
        tbody tr:nth-child(even) { background: #f4f4f4; }
        """;

    /// <summary>The files that only some subsets of the study have.</summary>
    public static IReadOnlyList<string> OptionalFiles { get; } =
        ["table-6.csv", "table-6-tests.csv", "table-7.csv", "figure-6.svg", "figure-7.svg"];

    public static IEnumerable<(string Name, string Text)> Files(Results results)
    {
        var (tables, figures, findings) = (new Tables(results), new Figures(results), new Findings(results));
        Section[] sections =
        [
            new("Findings", findings.OnDefaultSearch(), [findings.ToTable()], []),
            new(
                "Initial solutions",
                "Each batch is walked by ascending location. A case is the mean over the seeds.",
                [.. tables.OfInitialSolutions()],
                [figures.InitialSolutions()]),
            new(
                "Parameters",
                results.VariesParameters
                    ? "Both chains of SA have the stated length."
                    : "These tables need 40 orders, which this study left out.",
                [.. tables.OfParameters()],
                []),
            new(
                "The searches",
                "SA and VNS start from BFD. SA may stop by itself before its limit.",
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

    private static string Page(Design design, Section[] sections) => Invariant($"""
        <!DOCTYPE html>
        <html lang="en">
        <meta charset="utf-8">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <title>The study of Wu, Cheng and Liu (2022), run again</title>
        <style>{Style}</style>
        <h1>The study of Wu, Cheng and Liu (2022), run again</h1>
        <p>Scenarios {string.Join(", ", design.Scenarios)}; {string.Join(", ", design.Sizes)} orders;
        seeds {string.Join(", ", design.Seeds)}.
        SA and VNS had {design.TimeLimit} s a run, and Pickwalk's default search {design.DefaultTimeLimit} s, each on one thread.
        The problems are generated as the paper describes. Its own were not published, so these distances cannot be compared with
        its printed ones.</p>
        {string.Concat(sections.Select(Html))}
        </html>

        """);

    private static string Html(Section section) =>
        Element("h2", section.Title) + Element("p", section.Text)
        + string.Concat(section.Figures.Select(Html)) + string.Concat(section.Tables.Select(Html));

    // As an image, so that the figures' clip paths cannot clash.
    private static string Html(Figure figure) => $"""
        <figure>{Element("figcaption", figure.Caption)}
        <img alt="{WebUtility.HtmlEncode(figure.Caption)}" src="data:image/svg+xml,{Uri.EscapeDataString(figure.Svg)}">
        </figure>
        """;

    private static string Html(Table table) => $"""
        <figure id="{Path.GetFileNameWithoutExtension(table.FileName)}">{Element("figcaption", table.Caption)}
        <table><thead>{Row("th", table.Header)}</thead>
        <tbody>{string.Concat(table.Rows.Select(row => Row("td", row)))}</tbody></table>
        </figure>
        """;

    private static string Row(string tag, IEnumerable<string> cells) =>
        $"<tr>{string.Concat(cells.Select(cell => Element(tag, cell)))}</tr>\n";

    private static string Element(string tag, string text) => $"<{tag}>{WebUtility.HtmlEncode(text)}</{tag}>";

    private sealed record Section(string Title, string Text, Table[] Tables, Figure[] Figures);
}
