using System.Text.Json.Serialization;

namespace Pickwalk;

/// <summary>
/// How the first batches are made. An order's size is the share of a cart that it takes, on the measure that it takes
/// most of.
/// </summary>
public enum InitialBatching
{
    /// <summary>
    /// The algorithm's own choice: greedy batches of similar orders for the default search, <see cref="FirstCome"/> for
    /// none, and else <see cref="BestFitDecreasing"/>.
    /// </summary>
    Auto,

    /// <summary>Carts are filled in the order in which the orders are given.</summary>
    FirstCome,

    /// <summary>Each order goes alone.</summary>
    [JsonStringEnumMemberName("so")]
    SingleOrder,

    /// <summary>There are as many carts as orders, and each order goes to a random one that it fits.</summary>
    [JsonStringEnumMemberName("rb")]
    RandomBatch,

    /// <summary>From the largest order down, each goes to the first batch that it fits.</summary>
    [JsonStringEnumMemberName("ffd")]
    FirstFitDecreasing,

    /// <summary>In the order given, each goes to the batch that it leaves fullest.</summary>
    [JsonStringEnumMemberName("bf")]
    BestFit,

    /// <summary>From the largest order down, each goes to the batch that it leaves fullest.</summary>
    [JsonStringEnumMemberName("bfd")]
    BestFitDecreasing,
}
