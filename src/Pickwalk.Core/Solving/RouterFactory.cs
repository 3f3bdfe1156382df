using Pickwalk.Layouts;
using Pickwalk.Model;
using Pickwalk.Routing;
using Pickwalk.Routing.Aisles;
using Pickwalk.Routing.Tours;
using Pickwalk.Waves;

namespace Pickwalk.Solving;

/// <summary>Chooses the router for a layout and a policy.</summary>
internal static class RouterFactory
{
    public static IRouter For(Wave wave, RoutingPolicy policy, CostKernel kernel) => (wave.Layout, policy) switch
    {
        (_, RoutingPolicy.LocationOrder) => new LocationOrderRouter(wave),
        (AisleLayout { Blocks: <= TransitionTable.MaxBlocks } aisles, _) =>
            new AisleRouter(wave, aisles, policy, kernel),
        (AisleLayout aisles, not RoutingPolicy.Optimal) => new AisleRouter(wave, aisles, policy, kernel),
        _ => new GeneralRouter(wave),
    };
}
