namespace Pickwalk.Model;

/// <summary>What happens to an order that fits no cart.</summary>
public enum Oversize
{
    /// <summary>It stays unplanned.</summary>
    Skip,

    /// <summary>It gets a batch to itself, on the cart that it overloads least.</summary>
    Alone,

    /// <summary>
    /// It is split into as few parts as can be found. So is an order whose lines belong to different groups.
    /// </summary>
    Split,
}
