namespace Pickwalk.Reports.Drawing;

/// <summary>How a shape is painted. The colours are Okabe and Ito's for colour-blind readers, darkened where they carry text.</summary>
/// <param name="Role">What the shape is; its class in SVG.</param>
/// <param name="Fill">As #rrggbb.</param>
/// <param name="Stroke">Likewise.</param>
/// <param name="Width">Of the stroke.</param>
internal sealed record ShapeStyle(string Role, string? Fill = null, string? Stroke = null, float Width = 1)
{
    public const string Text = "#1b2733", Faint = "#5b6875", White = "#ffffff", Rack = "#d9dfe5", Rule = "#b4bec8";
    public const string Blue = "#0067a3", PaleBlue = "#d6eaf7", Green = "#007a5a", Vermilion = "#b8480b";
}
