using System.Text.Json.Serialization;

namespace Pickwalk;

/// <summary>
/// How the initial batches are made. An order's size is the largest fraction that it takes of any capacity of a cart,
/// such as weight or volume.
/// </summary>
public enum InitialBatching
{
    /// <summary>
    /// The algorithm's own choice: greedy batches of similar orders for the default search, <see cref="FirstCome"/> for
    /// <see cref="Algorithm.None"/>, and otherwise <see cref="BestFitDecreasing"/>.
    /// </summary>
    Auto,

    /// <summary>Carts are filled in the sequence in which the orders are given.</summary>
    FirstCome,

    /// <summary>Each order gets its own batch.</summary>
    [JsonStringEnumMemberName("so")]
    SingleOrder,

    /// <summary>There are as many carts as orders, and each order goes to a random one that it fits.</summary>
    [JsonStringEnumMemberName("rb")]
    RandomBatch,

    /// <summary>From the largest order down, each goes to the first batch that it fits.</summary>
    [JsonStringEnumMemberName("ffd")]
    FirstFitDecreasing,

    /// <summary>In the given sequence, each order goes to the batch that is fullest after adding it.</summary>
    [JsonStringEnumMemberName("bf")]
    BestFit,

    /// <summary>From the largest order down, each goes to the batch that is fullest after adding it.</summary>
    [JsonStringEnumMemberName("bfd")]
    BestFitDecreasing,
}
