namespace Pickwalk.Model;

/// <summary>A point on a warehouse's floor.</summary>
/// <param name="X">In the warehouse's unit.</param>
/// <param name="Y">In the warehouse's unit.</param>
public readonly record struct FloorPoint(double X, double Y)
{
    internal bool IsInRange => Math.Abs(X) + Math.Abs(Y) <= Require.MaxLength;

    internal double DistanceTo(FloorPoint other) =>
        Math.Sqrt(((X - other.X) * (X - other.X)) + ((Y - other.Y) * (Y - other.Y)));

    /// <summary>
    /// Positive if <paramref name="point"/> lies left of the line from here towards another point, negative if right.
    /// </summary>
    internal double SideOf(FloorPoint towards, FloorPoint point) =>
        ((towards.X - X) * (point.Y - Y)) - ((towards.Y - Y) * (point.X - X));
}
