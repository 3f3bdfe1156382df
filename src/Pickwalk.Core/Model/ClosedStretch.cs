namespace Pickwalk.Model;

/// <summary>Bays of an <see cref="AisleWarehouse"/> that nobody can stop at or walk past.</summary>
/// <param name="Aisle">The aisle, from 1.</param>
/// <param name="FromBay">The first closed bay, from 1.</param>
/// <param name="ToBay">The last closed bay.</param>
public readonly record struct ClosedStretch(int Aisle, int FromBay, int ToBay);
