using System.Numerics;
using Pickwalk.Reports.Drawing;
using ZXing.OneD;

namespace Pickwalk.Reports.Pdf;

/// <summary>An id in Code 128.</summary>
internal sealed class Barcode
{
    // In points: 0.34 mm, which is four dots of a printer with 300 to the inch.
    private const float Module = 0.96f;
    private const int QuietModules = 10, LongestText = 80;

    private readonly bool[] modules;

    private Barcode(bool[] modules) => this.modules = modules;

    /// <summary>With the empty zone that a scanner needs after it.</summary>
    public float Width => (modules.Length + (2 * QuietModules)) * Module;

    /// <summary>Null if the text cannot be encoded, or would be too wide.</summary>
    public static Barcode? Of(string text, float room) =>
        text.Length is > 0 and <= LongestText && !text.AsSpan().ContainsAnyExceptInRange(' ', '~')
        && new Barcode(new Code128Writer().encode(text)) is var code && code.Width <= room
            ? code
            : null;

    public Lines Draw(Vector2 corner, float height)
    {
        List<Vector2[]> bars = [];
        for (int from = 0, to = 1; from < modules.Length; to++)
        {
            if (to == modules.Length || modules[to] != modules[from])
            {
                bars.AddRange(
                    modules[from] ? [Picture.Box(corner + new Vector2(from * Module, 0), corner + new Vector2(to * Module, height))] : []);
                from = to;
            }
        }

        return new Lines(new ShapeStyle("barcode", "#000000"), bars);
    }
}
