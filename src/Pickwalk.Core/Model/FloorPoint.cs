namespace Pickwalk.Model;

/// <summary>A point of a <see cref="FloorWarehouse"/>.</summary>
/// <param name="X">In the warehouse's unit.</param>
/// <param name="Y">In the warehouse's unit.</param>
public readonly record struct FloorPoint(double X, double Y);
