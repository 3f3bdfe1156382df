using System.Collections.Immutable;
using Pickwalk.Layouts;
using Pickwalk.Layouts.Paths;
using Pickwalk.Model;
using Pickwalk.Routing.Aisles;

namespace Pickwalk;

/// <summary>Finds the paths that pickers really walk, for a map.</summary>
public static class PathTracer
{
    /// <summary>For each batch, the start, every node or turn on the way, each stop, and the end.</summary>
    /// <param name="warehouse">The warehouse that the plan is for.</param>
    /// <param name="plan">The plan. Its routing policy is followed.</param>
    /// <exception cref="InvalidProblemException">A stop is not in the warehouse, or cannot be reached from the one before.</exception>
    public static ImmutableArray<ImmutableArray<Waypoint>> Trace(Warehouse warehouse, Plan plan)
    {
        ArgumentNullException.ThrowIfNull(warehouse);
        ArgumentNullException.ThrowIfNull(plan);
        Layout.RequirePolicy(warehouse, plan.Routing);
        string[][] stops = [.. plan.Batches.Select(batch => batch.Stops.Select(stop => stop.Location).ToArray())];
        if (warehouse is AisleWarehouse { IsPlain: true } aisles)
        {
            var layout = new AisleLayout(aisles);
            return [.. stops.Select(codes => InAisles(layout, plan.Routing, codes))];
        }

        var ground = LayoutFactory.PathsOf(warehouse, stops.SelectMany(codes => codes), Environment.ProcessorCount);
        return [.. stops.Select(codes => OnGround(ground, codes).ToImmutableArray())];
    }

    private static ImmutableArray<Waypoint> InAisles(AisleLayout layout, RoutingPolicy policy, string[] codes)
    {
        int[] places = Array.ConvertAll(
            codes, code => layout.TryLocate(code, out int place, out string? fault) ? place : throw Lost(code, fault));
        List<Waypoint> path = [new(null, layout.PointOf(layout.Start))];
        void Turn(FloorPoint point) => path.AddRange(path[^1].Point == point ? [] : [new Waypoint(null, point)]);
        if (policy is RoutingPolicy.Optimal or RoutingPolicy.LocationOrder)
        {
            for (int leg = 0; leg <= places.Length; leg++)
            {
                int from = leg == 0 ? layout.Start : places[leg - 1], to = leg == places.Length ? layout.End : places[leg];
                Array.ForEach(layout.TurnsBetween(from, to), Turn);
                path.AddRange(leg == places.Length ? [] : [new Waypoint(codes[leg], layout.PointOf(to), isStop: true)]);
            }
        }
        else
        {
            var codesAt = places.Zip(codes).ToLookup(stop => (int?)stop.First, stop => stop.Second);
            foreach (var (point, place) in PolicyWalk.Trace(layout, policy, [.. places.Distinct().Order()]))
            {
                path.AddRange(codesAt[place].Select(code => new Waypoint(code, point, isStop: true)));
                Turn(point);
            }
        }

        Turn(layout.PointOf(layout.End));
        return [.. path];
    }

    private static IEnumerable<Waypoint> OnGround(ShortestPathProvider ground, string[] codes)
    {
        var places = ground.Places;
        int here = 0;
        yield return new Waypoint(places.Names[here], ground.PointOf(here));
        for (int leg = 0; leg <= codes.Length; leg++)
        {
            bool isStop = leg < codes.Length;
            string name = isStop ? codes[leg] : places.Names[places.End];
            var (next, fault) = isStop ? places.Locate(name) : (places.End, null);
            var way = (fault is null ? ground.Between(here, next) : null)
                ?? throw Lost(name, fault ?? "cannot be reached from the stop before it");
            foreach (var waypoint in way.Append(new Waypoint(name, ground.PointOf(here = next), isStop)))
            {
                yield return waypoint;
            }
        }
    }

    private static InvalidProblemException Lost(string code, string fault) =>
        new("plan", $"The plan goes to {code}, which {fault}. Give the warehouse that the plan was made for.");
}
