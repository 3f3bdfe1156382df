namespace Pickwalk.Model;

/// <summary>Where every tour of an <see cref="AisleWarehouse"/> starts and ends.</summary>
/// <param name="Aisle">The aisle in front of which the depot lies, from 1.</param>
/// <param name="Distance">How far it lies off that aisle's front end. Each tour walks this twice.</param>
public readonly record struct Depot(int Aisle, double Distance = 0);
