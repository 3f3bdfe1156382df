using System.Numerics;
using Pickwalk.Reports.Drawing;
using ZXing.OneD;

namespace Pickwalk.Reports.Pdf;

/// <summary>A Code 128 barcode. It is a row of modules: strips of equal width that are black or white.</summary>
internal sealed class Barcode
{
    // The width of a module in points. It is 0.34 mm, which is four dots on a printer with 300 dots per inch.
    private const float ModuleWidth = 0.96f;

    // A scanner needs this many white modules on each side, called the quiet zone.
    private const int QuietZoneModules = 10;

    private const int MaxTextLength = 80;

    private readonly bool[] isBlack;

    private Barcode(bool[] isBlack) => this.isBlack = isBlack;

    /// <summary>The width in points, with both quiet zones.</summary>
    public float Width => (isBlack.Length + (2 * QuietZoneModules)) * ModuleWidth;

    /// <summary>The barcode of a text, or null if the text is not printable ASCII or would be too wide.</summary>
    public static Barcode? Of(string text, float maxWidth)
    {
        if (text.Length is 0 or > MaxTextLength || text.AsSpan().ContainsAnyExceptInRange(' ', '~'))
        {
            return null;
        }

        var barcode = new Barcode(new Code128Writer().encode(text));
        return barcode.Width <= maxWidth ? barcode : null;
    }

    /// <summary>Draws one rectangle for each run of black modules. The first begins at the given corner.</summary>
    public Polylines Draw(Vector2 topLeft, float height)
    {
        List<Vector2[]> bars = [];
        int runStart = 0;
        for (int runEnd = 1; runEnd <= isBlack.Length; runEnd++)
        {
            if (runEnd < isBlack.Length && isBlack[runEnd] == isBlack[runStart])
            {
                continue;
            }

            if (isBlack[runStart])
            {
                bars.Add(Polygons.Rectangle(
                    topLeft + new Vector2(runStart * ModuleWidth, 0),
                    topLeft + new Vector2(runEnd * ModuleWidth, height)));
            }

            runStart = runEnd;
        }

        return new Polylines(new ShapeStyle("barcode", Fill: Colours.Black), bars);
    }
}
