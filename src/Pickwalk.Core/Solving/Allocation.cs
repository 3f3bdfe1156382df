using Pickwalk.Model;
using Pickwalk.Waves;

namespace Pickwalk.Solving;

/// <summary>What <see cref="Allocator"/> lets through to the search, and what it does not.</summary>
/// <param name="Shares">Each has its bins, and fits a cart.</param>
/// <param name="Seated">Where trips are limited, batches that have all the pieces and keep to those limits. They have no route.</param>
/// <param name="Unplanned">The orders that are left out.</param>
/// <param name="Waiting">Of those, the ones that lack only a trip.</param>
internal sealed record Allocation(OrderShare[] Shares, RoutedBatch[]? Seated, List<UnplannedOrder> Unplanned, OrderShare[] Waiting);
