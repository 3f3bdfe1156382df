using Pickwalk.Checking.Distances;
using Pickwalk.Checking.Records;
using Pickwalk.Model;

namespace Pickwalk.Checking;

/// <summary>
/// Checks the baseline distance: what the planned orders walk if each group fills one cart after another in file order,
/// and each cart is walked by location code. Where the planner had to choose splits, bins or trips to work that out,
/// the figure cannot be repeated, and only a lower limit is checked.
/// </summary>
internal static class BaselineCheck
{
    // The most work that is spent on searching the baseline's legs; see WarehouseDistances.Steps.
    private const long MaxSteps = 50_000_000;

    // A planner may round loads to this many digits of the largest limit, which can close a cart one order sooner.
    private const int SignificantDigits = 11;

    // Only a load that is within this share of the largest limit is affected by that rounding.
    private const decimal NearlyFull = 1e-7m;

    public static void Run(CheckContext context)
    {
        // If picks or stops are wrong, it is not known what the baseline should be.
        if (context.Plan.BaselineDistance is not { } stated || context.Violations.Exists(MakesBaselineUnknown))
        {
            return;
        }

        double started = 0;
        context.Batches.ForEach(batch => started += batch.Earlier is null ? 0 : batch.Distance);
        if (FillCarts(context) is not { } cartloads)
        {
            CheckAtLeast(context, stated, started + LongestRoundTrip(context), legs: 2);
            return;
        }

        var legs = LegsByCode(context, cartloads);
        if (!context.Distances.CanMeasureWithin(legs, MaxSteps))
        {
            double least = started + legs.Sum(leg => context.Distances.LowerBound(leg.From, leg.To));
            CheckAtLeast(context, stated, least, legs.Count);
            return;
        }

        double measured = started + RouteCheck.Sum(context.Distances.Measure(legs));
        if (double.IsInfinity(measured))
        {
            context.Report(
                ViolationKind.WrongClaim,
                $"The plan states a baseline distance, but one-way edges rule out that walk.");
        }
        else if (double.IsNaN(stated) || Tolerance.DistanceDiffers(stated, measured, legs.Count))
        {
            context.Report(
                ViolationKind.WrongClaim, $"The plan states a baseline distance of {stated}, but it is {measured}.");
        }
    }

    private static bool MakesBaselineUnknown(Violation violation) => violation.Kind
        is ViolationKind.MissingOrder or ViolationKind.RepeatedOrder or ViolationKind.UnknownOrder
        or ViolationKind.WrongPick or ViolationKind.UnknownLocation or ViolationKind.ChangedBatch;

    private static void CheckAtLeast(CheckContext context, double stated, double least, int legs)
    {
        if (!double.IsFinite(stated) || stated < least - Tolerance.OfDistance(least, legs))
        {
            context.Report(
                ViolationKind.WrongClaim,
                $"The plan states a baseline distance of {stated}, but it is at least {least:0.######}.");
        }
    }

    // Every baseline goes to each location that a line names, unless it leaves out orders for lack of trips.
    private static double LongestRoundTrip(CheckContext context)
    {
        var distances = context.Distances;
        double longest = 0;
        foreach (var order in context.Orders.FindAll(order => order.Shares.Count > 0 && !order.IsStarted))
        {
            foreach (var line in order.Order.LinesToPick)
            {
                if (line.Location is not null && context.Locations[line.Location].Place is { } place)
                {
                    double there = distances.LowerBound(distances.Start, place);
                    longest = Math.Max(longest, there + distances.LowerBound(place, distances.End));
                }
            }
        }

        return CanRunOutOfTrips(context) ? 0 : longest;
    }

    private static bool CanRunOutOfTrips(CheckContext context) =>
        context.Problem.Carts.Any(cart => cart.Trips < context.Orders.Count + context.Batches.Count);

    // The orders on each cart of the baseline; null if that is not well defined.
    private static List<List<ShareRecord>>? FillCarts(CheckContext context)
    {
        if (CanRunOutOfTrips(context))
        {
            return null;
        }

        var fleet = new Fleet(context.Problem);
        List<List<ShareRecord>> cartloads = [];
        Dictionary<Group, OpenCart> openCarts = [];
        var load = new decimal[fleet.Measures.Count];
        foreach (var order in context.Orders)
        {
            if (order.Shares.Count == 0 || order.Order.LinesToPick.IsEmpty)
            {
                continue;
            }

            if (order.Shares is not [var share] || HasBinChoice(context, order) || GroupOf(share) is not { } group
                || !TryGetLoad(context, share, fleet, load))
            {
                return null;
            }

            // An order that no cart takes goes alone, and leaves its group's cart open.
            bool? fitsAlone = fleet.Takes(load, fleet.NoLoad);
            var cart = fitsAlone == true ? openCarts.GetValueOrDefault(group) : null;
            bool? fitsOpenCart = cart is null ? false : fleet.Takes(load, cart.Load);
            if (fitsAlone is null || fitsOpenCart is null)
            {
                return null;
            }

            if (fitsOpenCart == false)
            {
                cart = new OpenCart([], new decimal[load.Length]);
                cartloads.Add(cart.Shares);
                if (fitsAlone == true)
                {
                    openCarts[group] = cart;
                }
            }

            cart!.Shares.Add(share);
            for (int measure = 0; measure < load.Length; measure++)
            {
                cart.Load[measure] += load[measure];
            }
        }

        return cartloads;
    }

    private static bool HasBinChoice(CheckContext context, OrderRecord order)
    {
        foreach (var line in order.Order.LinesToPick)
        {
            if (line.Location is null && context.Stock.BinsOf(line.Sku).Count > 1)
            {
                return true;
            }
        }

        return false;
    }

    private static Group? GroupOf(ShareRecord share)
    {
        var order = share.Order;
        if (!order.HasLineGroups)
        {
            return new Group(order.Order.Group, null);
        }

        return GroupCheck.IsSurelyOneGroup(share.Goods) && share.Batch.LineGroups is { Count: 1 } groups
            ? new Group(order.Order.Group, groups.First())
            : null;
    }

    private static bool TryGetLoad(CheckContext context, ShareRecord share, Fleet fleet, decimal[] load)
    {
        for (int measure = 0; measure < load.Length; measure++)
        {
            var amount = share.LoadIn(fleet.Measures[measure], context.Rules);
            if (!amount.IsExact)
            {
                return false;
            }

            load[measure] = amount.Min;
        }

        return true;
    }

    private static List<Leg> LegsByCode(CheckContext context, List<List<ShareRecord>> cartloads)
    {
        List<Leg> legs = [];
        List<LocationRecord> stops = [];
        List<int> places = [];
        foreach (var cartload in cartloads)
        {
            stops.Clear();
            foreach (var share in cartload)
            {
                foreach (var pick in share.Picks)
                {
                    stops.Add(pick.Location!);
                }
            }

            // A location that comes twice in a row adds no distance.
            stops.Sort(LocationRecord.CompareByCode);
            places.Clear();
            stops.ForEach(stop => places.Add(stop.Place!.Value));
            context.Distances.AddTour(legs, places);
        }

        return legs;
    }

    /// <summary>Orders share a cart only if both their own group and their lines' group are the same.</summary>
    private sealed record Group(string? OfOrder, string? OfLines);

    /// <summary>The cart that a group is filling, with its load in each of the fleet's measures.</summary>
    private sealed record OpenCart(List<ShareRecord> Shares, decimal[] Load);

    /// <summary>The limits of all kinds of cart, in one list of measures.</summary>
    private sealed class Fleet
    {
        private readonly List<decimal[]> limitsOfCarts = [];
        private readonly decimal[] largestLimits;

        public Fleet(Problem problem)
        {
            Measures = [.. problem.Carts.SelectMany(cart => cart.Capacity.Keys).Distinct()];
            NoLoad = new decimal[Measures.Count];
            largestLimits = new decimal[Measures.Count];
            foreach (var cart in problem.Carts)
            {
                var limits = new decimal[Measures.Count];
                for (int measure = 0; measure < limits.Length; measure++)
                {
                    bool isLimited = cart.Capacity.TryGetValue(Measures[measure], out decimal limit);
                    limits[measure] = isLimited ? limit : decimal.MaxValue;
                    largestLimits[measure] = Math.Max(largestLimits[measure], limit);
                }

                limitsOfCarts.Add(limits);
            }
        }

        public List<string> Measures { get; }

        public decimal[] NoLoad { get; }

        /// <summary>Whether some cart takes two loads together; null if rounding could decide that.</summary>
        public bool? Takes(decimal[] one, decimal[] other)
        {
            bool? someCartTakes = false;
            foreach (decimal[] limits in limitsOfCarts)
            {
                bool? takes = true;
                for (int measure = 0; measure < limits.Length; measure++)
                {
                    takes &= IsWithin(one[measure] + other[measure], limits[measure], largestLimits[measure]);
                }

                someCartTakes |= takes;
            }

            return someCartTakes;
        }

        private static bool? IsWithin(decimal load, decimal limit, decimal largestLimit)
        {
            if (load > limit || limit - load > NearlyFull * largestLimit)
            {
                return load <= limit;
            }

            int digits = load.Scale + (int)Math.Ceiling(Math.Log10((double)largestLimit));
            return digits <= SignificantDigits ? true : null;
        }
    }
}
