using Pickwalk.Routing;
using Pickwalk.Waves;

namespace Pickwalk.Bounds;

/// <summary>A batch that fits some cart, as the linear program sees it. Its trip is its own, and never changes.</summary>
internal sealed class Column(SearchBatch trip)
{
    public SearchBatch Batch { get; } = trip.Copy(Loads.AnyCart);

    public int[] Orders { get; } = [.. trip.Orders];

    public long Cost { get; } = trip.Cost;

    public ulong Key { get; } = trip.Key;
}
