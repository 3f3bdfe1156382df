using System.Numerics;

namespace Pickwalk.Reports.Drawing;

/// <summary>Lines through lists of points. If the style has a fill colour, each list is a closed polygon.</summary>
internal sealed record Polylines(ShapeStyle Style, IReadOnlyList<Vector2[]> Paths) : Shape
{
    public Polylines(ShapeStyle style, Vector2[] path)
        : this(style, [path])
    {
    }
}
