namespace Pickwalk.Model;

/// <summary>A pick point of an <see cref="AisleWarehouse"/>.</summary>
/// <param name="Aisle">The aisle, from 1.</param>
/// <param name="Bay">The bay, from 1 at the front and numbered through all blocks.</param>
public readonly record struct AisleBay(int Aisle, int Bay);
