using Pickwalk.Layouts;
using Pickwalk.Model;
using Pickwalk.Routing.Tours;
using Pickwalk.Waves;

namespace Pickwalk.Routing.Aisles;

/// <summary>Shortest tours in a few blocks of parallel aisles, and the five policies that go aisle by aisle.</summary>
internal sealed class AisleRouter(Wave wave, AisleLayout layout, RoutingPolicy policy, CostKernel kernel) : IRouter
{
    // The kernel's work for one order and one aisle, by the number of blocks, and how much of it a whole wave may take.
    private static readonly int[] KernelWork = [1, 7, 100, 700];
    private const int MostKernelWork = 25_000;

    // So few can be proven optimal even on a slow kernel.
    private const int FewOrders = 12;

    private readonly AisleMap map = new(wave, layout, policy);

    public bool UsesKernel => true;

    public bool ProvesShortest(BatchRoute walk) => policy == RoutingPolicy.Optimal;

    public ICostEvaluator CreateEvaluator() =>
        PrefersDetours() ? InsertionEvaluator.For(wave) : new ExactCostEvaluator(Kernels.Create(map, kernel), neverFall: true);

    public BatchRoute Route(SearchBatch trip)
    {
        int[] batch = [.. trip.Orders];
        if (policy == RoutingPolicy.Optimal)
        {
            int[] tour = ShortestTour.Through(layout, wave.PlacesOf(batch));
            return new BatchRoute(batch, wave.LocationsAlong(tour, batch), layout.TourLength(tour));
        }

        var (places, length) = PolicyWalk.Through(layout, policy, wave.PlacesOf(batch));
        return new BatchRoute(batch, wave.LocationsAlong(places, batch), length);
    }

    // Detours are far cheaper than the kernel, and nearly as true while an order visits few of the sections.
    private bool PrefersDetours() =>
        policy == RoutingPolicy.Optimal && kernel == CostKernel.Auto
        && wave.Orders.Count > FewOrders
        && (long)wave.Orders.Count * map.Aisles * KernelWork[layout.Blocks - 1] > MostKernelWork
        && (layout.Blocks > 2 || 4 * wave.PlacesPerOrder < map.Sections);
}
