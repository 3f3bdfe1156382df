namespace Pickwalk.Solving;

/// <summary>The codes of the reasons why an order is unplanned. A released code never changes.</summary>
internal static class UnplannedCodes
{
    /// <summary>The order has no line with a quantity above 0.</summary>
    public const string NothingToPick = "nothing-to-pick";

    /// <summary>A line has no location, or one that the warehouse lacks or a picker cannot reach.</summary>
    public const string UnusableLocation = "unusable-location";

    /// <summary>The order has lines in different groups, and may not be split.</summary>
    public const string MixedGroups = "mixed-groups";

    /// <summary>The order, or one unit of it, is too large for every cart.</summary>
    public const string Oversize = "oversize";

    /// <summary>The stock does not cover the order.</summary>
    public const string OutOfStock = "out-of-stock";

    /// <summary>The carts have no trip left for the order.</summary>
    public const string NoTrip = "no-trip";

    /// <summary>No way was found to split the order into few enough parts.</summary>
    public const string TooManyParts = "too-many-parts";
}
