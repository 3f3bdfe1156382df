using System.Numerics;

namespace Pickwalk.Reports.Drawing;

/// <summary>Something drawn, alike in SVG and PDF. Coordinates count right and down.</summary>
internal abstract record Shape;

/// <summary>Lines through points, or if they are filled, polygons.</summary>
internal sealed record Lines(ShapeStyle Ink, IReadOnlyList<Vector2[]> Runs) : Shape
{
    public Lines(ShapeStyle ink, Vector2[] run)
        : this(ink, [run])
    {
    }
}

/// <summary>A circle, with what a pointer over it shows.</summary>
internal sealed record Disc(ShapeStyle Ink, Vector2 Centre, float Radius, string? Tip = null) : Shape;

/// <summary>Text that is centred on a point, or begins there.</summary>
internal sealed record Caption(string Text, Vector2 At, float Size, string Colour, bool IsBold = false, bool IsCentred = true) : Shape;
