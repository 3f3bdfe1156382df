namespace Pickwalk.Routing;

/// <summary>A batch with its route. The arrays are never changed.</summary>
/// <param name="Orders">The orders.</param>
/// <param name="Locations">Their locations in walking order.</param>
/// <param name="Length">In ticks.</param>
internal sealed record BatchRoute(int[] Orders, int[] Locations, long Length);
