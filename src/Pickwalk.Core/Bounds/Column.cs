using Pickwalk.Routing;
using Pickwalk.Waves;

namespace Pickwalk.Bounds;

/// <summary>A column of the set-partitioning problem: a batch that fits some cart. It never changes.</summary>
internal sealed class Column(SearchBatch batch)
{
    /// <summary>A copy of the batch, without a choice of cart.</summary>
    public SearchBatch Batch { get; } = batch.Copy(Loads.AnyCart);

    public int[] Orders { get; } = [.. batch.Orders];

    public long Cost { get; } = batch.Cost;

    /// <summary>A hash of the set of orders, which is used to recognise duplicate columns.</summary>
    public ulong Key { get; } = batch.Key;
}
