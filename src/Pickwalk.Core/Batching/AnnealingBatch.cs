using Pickwalk.Routing;
using Pickwalk.Waves;

namespace Pickwalk.Batching;

/// <summary>
/// A batch with the state that annealing needs. It may be overloaded. The state is kept when the batch passes from one
/// subproblem to the next.
/// </summary>
internal sealed class AnnealingBatch(SearchBatch batch, Loads loads)
{
    /// <summary>The batch's current orders, cart and cost.</summary>
    public SearchBatch Batch { get; set; } = batch;

    /// <summary>The total load of the orders, by measure (weight, volume and so on).</summary>
    public long[] Load { get; } = loads.Sum(batch.Orders);

    public bool FitsCart => loads.Holds(Batch.Cart, Load);

    /// <summary>
    /// The Lagrange multiplier of the cart's capacity, by measure: the cost that room for one more average order would
    /// save.
    /// </summary>
    public float[] Multipliers { get; } = new float[loads.Limits.Length];

    /// <summary>When the batch is expected to be picked. The default violates no release time or due time.</summary>
    public (float Start, float Finish) TimeSlot { get; set; } = (float.MaxValue, 0);
}
