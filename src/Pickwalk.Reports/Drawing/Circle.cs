using System.Numerics;

namespace Pickwalk.Reports.Drawing;

/// <summary>A circle. In SVG, it shows its tooltip when the mouse is over it.</summary>
internal sealed record Circle(ShapeStyle Style, Vector2 Centre, float Radius, string? Tooltip = null) : Shape;
