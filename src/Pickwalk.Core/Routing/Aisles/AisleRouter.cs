using Pickwalk.Layouts;
using Pickwalk.Model;
using Pickwalk.Preparation;

namespace Pickwalk.Routing.Aisles;

/// <summary>Shortest tours in a few blocks of parallel aisles, and the five policies that go aisle by aisle.</summary>
internal sealed class AisleRouter(Wave wave, AisleLayout layout, RoutingPolicy policy, CostKernel kernel) : IRouter
{
    private readonly AisleMap map = new(wave, layout, policy);

    public bool FindsShortestRoutes => policy == RoutingPolicy.Optimal;

    public bool IsExact => true;

    public ITripCosts CreateCosts() => Support.Knob.Of("TOURS", wave.Orders.Count > 255 ? 1 : 0) > 0 && policy == RoutingPolicy.Optimal ? new Tours.DetourCosts(wave) : new ExactTripCosts(Kernels.Create(map, kernel));

    public (int[] Locations, long Length) Route(ReadOnlySpan<int> batch)
    {
        if (policy == RoutingPolicy.Optimal)
        {
            int[] tour = ShortestTour.Through(layout, wave.PlacesOf(batch));
            return (wave.LocationsAlong(tour, batch), layout.TourLength(tour));
        }

        var (places, length) = PolicyWalk.Through(layout, policy, wave.PlacesOf(batch));
        return (wave.LocationsAlong(places, batch), length);
    }
}
