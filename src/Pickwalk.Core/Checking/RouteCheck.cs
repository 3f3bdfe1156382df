using System.Text.Json;
using Pickwalk.Checking.Distances;
using Pickwalk.Checking.Records;
using Pickwalk.Model;

namespace Pickwalk.Checking;

/// <summary>
/// Checks that each batch's stops can be walked in the listed sequence, and that the distances are right. A place is a
/// numbered point of the warehouse, and a leg is the walk from one place to the next.
/// </summary>
internal static class RouteCheck
{
    // Sums are rounded to this many decimals, which removes the noise of adding binary fractions.
    private const int Decimals = 9;

    // Two sums of the same exact lengths differ by less than this fraction.
    private const double RoundingError = 1e-10;

    /// <exception cref="InvalidProblemException">The policy has no meaning in the warehouse.</exception>
    public static void RequireSuitablePolicy(Warehouse warehouse, RoutingPolicy policy)
    {
        bool hasPlainAisles = warehouse is AisleWarehouse { OneWayAisles.Count: 0, Closed.IsEmpty: true } aisles
            && (aisles.End ?? aisles.Depot) == aisles.Depot;
        if (ServesWholeAisles(policy) && !hasPlainAisles)
        {
            string name = JsonNamingPolicy.KebabCaseLower.ConvertName(policy.ToString());
            throw new InvalidProblemException(
                DiagnosticCodes.UnsuitableRouting,
                "routing",
                $"The {name} policy needs parallel aisles that are all open both ways, and one depot.",
                $"Use optimal or location-order.",
                name);
        }
    }

    /// <summary>Returns the measured length of all walks.</summary>
    public static double Run(CheckContext context)
    {
        // All legs are measured at once, so that legs with the same start can share a search.
        List<Leg> legs = [];
        var firstLeg = new int[context.NewBatches.Count + 1];
        for (int index = 0; index < context.NewBatches.Count; index++)
        {
            var batch = context.NewBatches[index];
            CheckStops(context, batch);
            context.Distances.AddTour(legs, batch.Places);
            firstLeg[index + 1] = legs.Count;
        }

        double[] lengths = context.Distances.Measure(legs);
        for (int index = 0; index < context.NewBatches.Count; index++)
        {
            var batchLengths = lengths.AsSpan(firstLeg[index], firstLeg[index + 1] - firstLeg[index]);
            CheckWalk(context, context.NewBatches[index], Sum(batchLengths));
        }

        double total = 0;
        foreach (var batch in context.Batches)
        {
            if (batch.Earlier is { } earlier)
            {
                batch.Distance = DistanceOfStarted(context, batch, earlier);
            }

            total += batch.Distance;
        }

        total = Math.Round(total, Decimals);
        if (Tolerance.DistanceDiffers(context.Plan.Distance, total, legs.Count))
        {
            context.Report(
                ViolationKind.WrongDistance,
                $"The plan states a distance of {context.Plan.Distance} and walks {total}.");
        }

        return total;
    }

    public static double Sum(ReadOnlySpan<double> lengths)
    {
        double sum = 0;
        foreach (double length in lengths)
        {
            sum += length;
        }

        return Math.Round(sum, Decimals);
    }

    private static bool ServesWholeAisles(RoutingPolicy policy) =>
        policy is not (RoutingPolicy.Optimal or RoutingPolicy.LocationOrder);

    private static void CheckStops(CheckContext context, BatchRecord batch)
    {
        for (int stop = 0; stop < batch.Stops.Length; stop++)
        {
            var location = batch.Stops[stop];
            if (location.LastVisitor == batch || batch.Stated.Stops[stop].Picks.IsEmpty)
            {
                string fault = location.LastVisitor == batch ? "twice" : "for nothing";
                context.Report(ViolationKind.Redundant, $"Batch {batch.Number} stops at {location.Code} {fault}.");
            }

            location.LastVisitor = batch;
            if (location.Place is { } place)
            {
                batch.Places.Add(place);
            }
            else
            {
                ReportUnusable(context, batch, location);
            }
        }
    }

    private static void ReportUnusable(CheckContext context, BatchRecord batch, LocationRecord location) =>
        context.Report(
            ViolationKind.UnknownLocation,
            $"Batch {batch.Number} stops at {location.Code}, which {context.Locations.FaultOf(location)}.");

    private static void CheckWalk(CheckContext context, BatchRecord batch, double stopToStopDistance)
    {
        if (double.IsInfinity(stopToStopDistance))
        {
            stopToStopDistance = MeasureReachableStops(context, batch, reportsFaults: true);
        }

        var policy = context.Plan.Routing;
        batch.Distance = ServesWholeAisles(policy)
            ? PolicyLength.Of((AisleDistances)context.Distances, policy, batch.Places)
            : stopToStopDistance;

        // A policy allows several sequences of the stops. For each of them, the shortest paths from stop to stop add up
        // to no more than the policy's length.
        if (stopToStopDistance > batch.Distance * (1 + RoundingError)
            || (policy == RoutingPolicy.LocationOrder && !IsSortedByCode(batch.Stops)))
        {
            context.Report(
                ViolationKind.WrongSequence,
                $"Batch {batch.Number} lists its stops in an order that the plan's routing policy does not walk.");
        }

        if (Tolerance.DistanceDiffers(batch.Stated.Distance, batch.Distance, batch.Places.Count + 1))
        {
            context.Report(
                ViolationKind.WrongDistance,
                $"Batch {batch.Number} states a distance of {batch.Stated.Distance} and walks {batch.Distance}.");
        }
    }

    private static bool IsSortedByCode(LocationRecord[] stops)
    {
        for (int stop = 1; stop < stops.Length; stop++)
        {
            if (LocationRecord.CompareByCode(stops[stop - 1], stops[stop]) > 0)
            {
                return false;
            }
        }

        return true;
    }

    // Measures a walk that leaves out each stop that cannot be reached.
    private static double MeasureReachableStops(CheckContext context, BatchRecord batch, bool reportsFaults)
    {
        batch.Places.Clear();
        foreach (var location in batch.Stops)
        {
            if (location.Place is not { } place)
            {
                continue;
            }

            bool isUsable = context.Locations.FaultOf(location) is null;
            if (isUsable && (batch.Places is not [.., int last]
                || double.IsFinite(context.Distances.Measure([new Leg(last, place)])[0])))
            {
                batch.Places.Add(place);
            }
            else if (reportsFaults && !isUsable)
            {
                ReportUnusable(context, batch, location);
            }
            else if (reportsFaults)
            {
                context.Report(
                    ViolationKind.WrongSequence,
                    $"Batch {batch.Number} cannot reach {location.Code} from the stop before it.");
            }
        }

        List<Leg> legs = [];
        context.Distances.AddTour(legs, batch.Places);
        return Sum(context.Distances.Measure(legs));
    }

    // A started batch keeps its stated distance, because the warehouse may have changed since it was planned.
    private static double DistanceOfStarted(CheckContext context, BatchRecord batch, Batch earlier)
    {
        double stated = double.IsFinite(earlier.Distance) ? earlier.Distance : batch.Stated.Distance;
        return double.IsFinite(stated) ? stated : MeasureReachableStops(context, batch, reportsFaults: false);
    }
}
