namespace Pickwalk.Checking;

/// <summary>The ways in which a plan can be wrong.</summary>
public enum ViolationKind
{
    /// <summary>An order that could be planned is in no batch, or one that cannot is not listed as unplanned.</summary>
    MissingOrder,

    /// <summary>An order stands in the plan more than once.</summary>
    RepeatedOrder,

    /// <summary>The plan names an order that the problem does not have.</summary>
    UnknownOrder,

    /// <summary>A batch exceeds one of the cart's limits.</summary>
    Overload,

    /// <summary>A batch does not pick exactly what its orders ask for, where they ask for it.</summary>
    WrongPick,

    /// <summary>A stop's location is not in the warehouse.</summary>
    UnknownLocation,

    /// <summary>A batch has no orders, a stop has no picks, or a location has two stops in one batch.</summary>
    Redundant,

    /// <summary>The stops are not in an order in which the plan's routing policy reaches them, or that can be walked at all.</summary>
    WrongSequence,

    /// <summary>A stated distance differs from the measured one by more than 0.01%.</summary>
    WrongDistance,
}
