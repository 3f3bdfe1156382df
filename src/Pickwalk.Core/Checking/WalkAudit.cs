using Pickwalk.Layouts;
using Pickwalk.Model;
using Pickwalk.Routing.Aisles;

namespace Pickwalk.Checking;

/// <summary>Checks that a batch's stops can be walked as they are listed, and measures the walk.</summary>
internal sealed class WalkAudit(Locator locator, RoutingPolicy policy, Violations violations)
{
    private readonly Layout layout = locator.Layout;

    /// <summary>In ticks.</summary>
    public long Measure(Batch batch)
    {
        int[] places = Locate(batch);
        long direct = layout.TourLength(places);
        if (policy == RoutingPolicy.Optimal)
        {
            return direct;
        }

        // A policy can reach the stops in several orders, but never by less than the shortest ways between them.
        long walked = policy == RoutingPolicy.LocationOrder
            ? direct
            : PolicyWalk.Through((AisleLayout)layout, policy, [.. places.Distinct().Order()]).Length;
        bool isUnsorted = policy == RoutingPolicy.LocationOrder
            && batch.Stops.Zip(batch.Stops.Skip(1), (stop, next) => NaturalOrder.Compare(stop.Location, next.Location))
                .Any(order => order > 0);
        if (direct > walked || isUnsorted)
        {
            violations.Add(
                ViolationKind.WrongSequence,
                $"Batch {batch.Number} lists its stops in an order that the plan's routing policy does not walk.");
        }

        return walked;
    }

    private int[] Locate(Batch batch)
    {
        List<int> places = [];
        HashSet<string> seen = [];
        foreach (var stop in batch.Stops)
        {
            if (!seen.Add(stop.Location) || stop.Picks.IsEmpty)
            {
                violations.Add(
                    ViolationKind.Redundant,
                    $"Batch {batch.Number} stops at {stop.Location} {(stop.Picks.IsEmpty ? "for nothing" : "twice")}.");
            }

            var (place, fault) = locator.Locate(stop.Location);
            if (fault is not null)
            {
                violations.Add(ViolationKind.UnknownLocation, $"Batch {batch.Number} stops at {stop.Location}, which {fault}.");
            }
            else if (places is [.., int last] && !layout.Connects(last, place))
            {
                violations.Add(ViolationKind.WrongSequence, $"Batch {batch.Number} has no way to {stop.Location} from the stop before it.");
            }
            else
            {
                places.Add(place);
            }
        }

        return [.. places];
    }
}
