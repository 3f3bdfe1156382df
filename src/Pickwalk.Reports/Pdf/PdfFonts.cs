using System.Text;
using PdfSharp.Drawing;
using PdfSharp.Fonts;
using PdfSharp.Pdf;
using Pickwalk.Formats.Input;
using Pickwalk.Formats.Output;
using Pickwalk.Reports.Drawing;

namespace Pickwalk.Reports.Pdf;

/// <summary>The built-in fonts: what they can print, and how wide it is. They are loaded without PDFsharp's global font resolver.</summary>
internal sealed class PdfFonts
{
    private const int MostLines = 20, MostNamed = 3;

    private static readonly XGlyphTypeface Regular = Load("DejaVuSansCondensed.ttf"), Bold = Load("DejaVuSansCondensed-Bold.ttf");

    private readonly XGraphics ruler = XGraphics.CreateMeasureContext(new XSize(1, 1), XGraphicsUnit.Point, XPageDirection.Downwards);
    private readonly Dictionary<(float, bool), XFont> fonts = [];
    private readonly Dictionary<(Rune, bool), float?> widths = [];
    private readonly OrderedDictionary<string, HashSet<string>> faults = [];

    public IEnumerable<string> Warnings => faults.Select(
        fault => $"In the PDF, {fault.Key}: {InputException.List(fault.Value.Take(MostNamed))}"
            + (fault.Value.Count > MostNamed ? $" and {DisplayText.Count(fault.Value.Count - MostNamed, "other")}." : "."));

    public void Warn(string fault, string text) => (faults.TryGetValue(fault, out var texts) ? texts : faults[fault] = []).Add(text);

    public XFont Font(float size, bool isBold) => fonts.TryGetValue((size, isBold), out var font)
        ? font
        : fonts[(size, isBold)] = new XFont(isBold ? Bold : Regular, size, new XPdfFontOptions(PdfFontEncoding.Unicode));

    public string Printable(string text, bool isBold)
    {
        if (!text.AsSpan().ContainsAnyExceptInRange(' ', '~'))
        {
            return text;
        }

        Rune[] runes = [.. text.EnumerateRunes().Select(rune => Rune.IsControl(rune) || Rune.IsWhiteSpace(rune) ? new Rune(' ') : rune)];
        if (runes.Any(rune => WidthOf(rune, isBold) is null))
        {
            Warn("characters that cannot be printed appear as ?", text);
        }

        return string.Concat(runes.Select(rune => WidthOf(rune, isBold) is null ? "?" : rune.ToString()));
    }

    public float WidthOf(string text, float size, bool isBold)
    {
        float width = 0;
        foreach (var rune in text.EnumerateRunes())
        {
            width += WidthOf(rune, isBold) ?? WidthOf(new Rune('?'), isBold) ?? 0;
        }

        return width * size;
    }

    /// <summary>Breaks text into lines, between words where it can.</summary>
    public List<string> Wrap(string text, float size, bool isBold, float width)
    {
        List<string> lines = [];
        for (string rest = Printable(text, isBold); rest is not "";)
        {
            if (lines.Count == MostLines)
            {
                Warn("very long texts are cut short", text);
                lines.Add("…");
                break;
            }

            int fits = 0;
            for (float used = 0; fits < rest.Length
                && ((used += size * WidthOf(new Rune(rest[fits]), isBold) ?? 0) <= width + 0.01f || fits == 0);)
            {
                fits++;
            }

            int end = fits < rest.Length && rest.LastIndexOf(' ', fits) is > 0 and var space ? space : fits;
            lines.Add(rest[..end]);
            rest = rest[end..].TrimStart();
        }

        return lines;
    }

    private static XGlyphTypeface Load(string resource) => new(XFontSource.GetOrCreateFrom(Resources.Read(resource)));

    // At size 1. Scripts that are written from the right would come out backwards, so they count as missing.
    private float? WidthOf(Rune rune, bool isBold)
    {
        if (!widths.TryGetValue((rune, isBold), out float? width))
        {
            bool isKnown = rune is { IsBmp: true, Value: not ((>= 0x590 and < 0x900) or (>= 0xFB1D and < 0xFF00)) }
                && GlyphHelper.GlyphIndexFromCodePoint(rune.Value, Font(1, isBold)) != 0;
            widths[(rune, isBold)] = width = isKnown ? (float)ruler.MeasureString(rune.ToString(), Font(1, isBold)).Width : null;
        }

        return width;
    }
}
