namespace Pickwalk.Routing;

/// <summary>A batch with its route. The arrays are never changed.</summary>
/// <param name="Orders">The indices of the batch's orders in their wave.</param>
/// <param name="Locations">The indices of their locations, in walking order.</param>
/// <param name="Length">The route's length in ticks, the layout's integer unit.</param>
internal sealed record BatchRoute(int[] Orders, int[] Locations, long Length);
