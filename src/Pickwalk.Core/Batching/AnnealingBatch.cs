using Pickwalk.Routing;
using Pickwalk.Waves;

namespace Pickwalk.Batching;

/// <summary>A batch while it is being annealed. It may be overloaded, and keeps its prices from one group to the next.</summary>
internal sealed class AnnealingBatch(SearchBatch trip, Loads loads)
{
    public SearchBatch Batch { get; set; } = trip;

    /// <summary>By measure.</summary>
    public long[] Load { get; } = loads.Sum(trip.Orders);

    public bool Fits => loads.Holds(Batch.Cart, Load);

    /// <summary>By measure: what room for one more typical order is worth on this trip, in ticks.</summary>
    public float[] Prices { get; } = new float[loads.Limits.Length];

    /// <summary>When a <see cref="TimeSlots"/> expects it to be picked.</summary>
    public (float Start, float Finish) Slot { get; set; } = (float.MaxValue, 0);
}
