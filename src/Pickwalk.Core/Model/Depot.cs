namespace Pickwalk.Model;

/// <summary>Where the tours of an <see cref="AisleWarehouse"/> start or end.</summary>
/// <param name="Aisle">The aisle in front of which the depot lies, from 1.</param>
/// <param name="Distance">Its distance from that aisle's front end.</param>
public readonly record struct Depot(int Aisle, double Distance = 0);
