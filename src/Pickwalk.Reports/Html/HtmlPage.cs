using System.Net;
using System.Security.Cryptography;
using System.Text;
using System.Xml.Linq;
using Pickwalk.Reports.Content;
using Pickwalk.Reports.Drawing;
using static Pickwalk.Reports.Drawing.Markup;

namespace Pickwalk.Reports.Html;

/// <summary>
/// Writes an HTML page that needs no other file. Its content security policy allows only its own style and script.
/// </summary>
internal static class HtmlPage
{
    private static readonly string Style = ReadEmbeddedText("report.css");
    private static readonly string Script = ReadEmbeddedText("report.js");

    /// <param name="stream">Where to write the page. It stays open.</param>
    /// <param name="title">The page's title and heading.</param>
    /// <param name="body">The elements after the heading.</param>
    /// <param name="writeScriptData">
    /// Writes the JSON that report.js reads, in which each &lt; must be escaped. If null, the page has no script.
    /// </param>
    public static void Write(
        Stream stream, string title, IEnumerable<XElement?> body, Action<Stream>? writeScriptData = null)
    {
        using var writer = CreateWriter(stream);
        writer.Write($"""
            <!doctype html>
            <html lang="en"><head><meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="Content-Security-Policy"
              content="default-src 'none'; img-src data:; style-src '{Hash(Style)}'; script-src '{Hash(Script)}'">
            <link rel="icon" href="data:,"><title>{WebUtility.HtmlEncode(title)}</title>
            <style>{Style}</style></head><body>
            """);
        Markup.Write(writer, body.Prepend(Tag("h1", title)));
        if (writeScriptData is not null)
        {
            writer.Write("""<script type="application/json" id="data">""");
            writer.Flush();
            writeScriptData(stream);
            writer.Write($"""</script><script type="module">{Script}</script>""");
        }

        writer.Write("</body></html>\n");
    }

    public static void WritePicture(Picture picture, Stream stream) =>
        Write(stream, picture.Title, [PictureCard(picture)]);

    public static void WriteComparison(Comparison comparison, Stream stream)
    {
        string[][] rows = comparison.Table;
        var table = Tag(
            "table",
            Tag("thead", Tag("tr", rows[0].Select(header => Tag("th", header)))),
            Tag("tbody", rows.Skip(1).Select(row => Tag("tr", row.Select(cell => Tag("td", cell))))));
        var notes = comparison.Notes.Select(note => Tag("p", note));
        var tableCard = Tag("section", Class("card comparison"), table, notes);
        Write(stream, "Comparison", [PictureCard(comparison.Chart()), tableCard]);
    }

    private static XElement PictureCard(Picture picture) => Tag("section", Class("card picture"), Svg.Of(picture));

    // A browser changes all line endings to \n before it computes the hash that the policy names.
    private static string ReadEmbeddedText(string fileName) =>
        Encoding.UTF8.GetString(EmbeddedFiles.Read(fileName)).ReplaceLineEndings("\n");

    private static string Hash(string text) =>
        "sha256-" + Convert.ToBase64String(SHA256.HashData(Encoding.UTF8.GetBytes(text)));
}
