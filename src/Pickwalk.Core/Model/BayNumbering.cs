namespace Pickwalk.Model;

/// <summary>How the bay number in a location code maps to a bay.</summary>
public enum BayNumbering
{
    /// <summary>Number 1 is the first bay, on both sides of the aisle, and number 2 the second.</summary>
    Sequential,

    /// <summary>Numbers 1 and 2 face each other in the first bay, 3 and 4 in the second.</summary>
    OddEven,
}
