using System.Numerics;

namespace Pickwalk.Reports.Drawing;

/// <summary>A drawing with a width and a height. Later shapes are painted over earlier ones.</summary>
internal sealed record Picture(string Title, Vector2 Size, IReadOnlyList<Shape> Shapes);
