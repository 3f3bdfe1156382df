using System.Numerics;

namespace Pickwalk.Reports.Drawing;

/// <summary>Computes the corners of common polygons.</summary>
internal static class Polygons
{
    public static Vector2[] Rectangle(Vector2 corner, Vector2 oppositeCorner) =>
        [corner, new(oppositeCorner.X, corner.Y), oppositeCorner, new(corner.X, oppositeCorner.Y)];

    /// <summary>A triangle that points in the given direction.</summary>
    public static Vector2[] Arrowhead(Vector2 centre, Vector2 direction, float halfLength)
    {
        var forward = halfLength * Vector2.Normalize(direction);
        var sideways = 0.75f * new Vector2(-forward.Y, forward.X);
        return [centre + forward, centre - forward + sideways, centre - forward - sideways];
    }
}
