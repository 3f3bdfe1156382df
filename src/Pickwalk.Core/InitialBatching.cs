namespace Pickwalk;

/// <summary>How the first batches are made.</summary>
public enum InitialBatching
{
    /// <summary>The algorithm's own choice: greedy batches of similar orders for the default search, else <see cref="FirstCome"/>.</summary>
    Auto,

    /// <summary>Carts are filled in the order in which the orders are given.</summary>
    FirstCome,
}
