using Pickwalk.Inventory;
using Pickwalk.Model;
using Pickwalk.Waves;
using static System.FormattableString;

namespace Pickwalk.Solving;

/// <summary>
/// Decides which orders get stock and a trip, and in which parts they go on the carts. Scarce stock and trips go by
/// priority, then by due time, then by file order.
/// </summary>
internal sealed class Allocator
{
    // An order that is left out frees stock for the next try. That can go on for thousands of tries.
    private const int MaxTries = 8;

    private static readonly Obstacle NoTrip =
        new(UnplannedCodes.NoTrip, "fits on none of the trips that the carts have left");

    private readonly SolveContext context;
    private readonly Fleet fleet;
    private readonly Func<InventoryLedger> newLedger;
    private readonly Candidate[] candidates, byUrgency;
    private readonly Cart[] unlimitedCarts;

    private Allocator(SolveContext context, OrderShare[] orders, Fleet fleet, Func<InventoryLedger> newLedger)
    {
        this.context = context;
        this.fleet = fleet;
        this.newLedger = newLedger;
        candidates = Array.ConvertAll(
            orders, order => new Candidate(order) { Obstacle = Screening.ObstacleOf(order, context) });
        byUrgency =
            [.. candidates.OrderBy(each => (-each.Share.Order.Priority, each.Share.Order.Due ?? TimeSpan.MaxValue))];
        unlimitedCarts = [.. fleet.Carts.Where(cart => cart.Trips is null)];
    }

    /// <param name="context">The problem and its rules.</param>
    /// <param name="orders">For each order, what is to be picked.</param>
    /// <param name="fleet">The trips that are available.</param>
    /// <param name="newLedger">Returns a new ledger with the stock that is available.</param>
    public static Allocation Allocate(
        SolveContext context, OrderShare[] orders, Fleet fleet, Func<InventoryLedger> newLedger)
    {
        var allocator = new Allocator(context, orders, fleet, newLedger);
        for (int tries = 0; tries < MaxTries && (tries == 0 || !context.Deadline.HasPassed); tries++)
        {
            if (allocator.TryAllTogether() is { } allocation)
            {
                return allocation;
            }
        }

        return allocator.AllocateOneByOne();
    }

    // Hands out the stock, and then the trips. Returns null if orders were left out in a way that calls for a new try.
    private Allocation? TryAllTogether()
    {
        var ledger = newLedger();
        Candidate[] covered = [.. byUrgency.Where(candidate => TryReserve(candidate, ledger))];
        foreach (var candidate in covered)
        {
            Divide(candidate, AssignBins(candidate.Share, ledger));
        }

        var (packed, withoutTrip) = PackIntoTrips([.. covered.Where(candidate => candidate.Parts is not null)]);
        bool splitsAgain = false;
        foreach (var candidate in withoutTrip)
        {
            candidate.Parts = null;
            splitsAgain |= TrySwitchToUnlimitedCarts(candidate);
        }

        // Stock that was reserved for an order which is now left out may cover another order.
        bool freesNeededStock = covered.Any(candidate => candidate.Obstacle is not null)
            && candidates.Any(candidate => candidate.Shortage is not null);
        return splitsAgain || freesNeededStock ? null : ToAllocation(packed);
    }

    // Gives each order its stock and its trip before it looks at the next. This packs the trips less tightly.
    private Allocation AllocateOneByOne()
    {
        Candidate[] open = [.. byUrgency.Where(candidate => candidate.Obstacle is null)];
        foreach (var candidate in open)
        {
            Divide(candidate, InitialBins.AnyBins(candidate.Share, context.Stock));
        }

        open = [.. open.Where(candidate => candidate.Parts is not null)];
        var (packing, indices, _) = NewPacking(open);
        var ledger = newLedger();
        foreach (var (candidate, parts) in open.Zip(indices))
        {
            candidate.Shortage = ledger.Shortage(candidate.Share);
            if (candidate.Shortage is not null)
            {
                candidate.Parts = null;
            }
            else if (!packing.TryReserve(parts))
            {
                candidate.Parts = null;
                if (TrySwitchToUnlimitedCarts(candidate))
                {
                    Divide(candidate, InitialBins.AnyBins(candidate.Share, context.Stock));
                }
            }

            if (candidate.Parts is not null)
            {
                ledger.Reserve(candidate.Share);
            }
        }

        Candidate[] accepted = [.. open.Where(candidate => candidate.Parts is not null)];
        foreach (var candidate in accepted)
        {
            candidate.Parts = Array.ConvertAll(candidate.Parts!, part => AssignBins(part, ledger));
        }

        // Loads do not depend on bins, so the accepted orders fit the trips again.
        return ToAllocation(PackIntoTrips(accepted).Packed);
    }

    private OrderShare AssignBins(OrderShare share, InventoryLedger ledger) =>
        InitialBins.Assign(share, ledger, context.Locator, context.Deadline);

    private static bool TryReserve(Candidate candidate, InventoryLedger ledger)
    {
        candidate.Parts = null;
        candidate.Shortage = candidate.Obstacle is null ? ledger.Shortage(candidate.Share) : null;
        if (candidate.Obstacle is not null || candidate.Shortage is not null)
        {
            return false;
        }

        ledger.Reserve(candidate.Share);
        return true;
    }

    // An order without a trip may still fit, in more parts, on the carts whose trips are not limited.
    private bool TrySwitchToUnlimitedCarts(Candidate candidate)
    {
        bool switches =
            context.Problem.Rules.AllowsSplits && unlimitedCarts is not [] && !candidate.NeedsUnlimitedCarts;
        candidate.NeedsUnlimitedCarts |= switches;
        candidate.Obstacle = switches ? null : NoTrip;
        return switches;
    }

    // Sets the candidate's parts, which each fit a cart, or else its obstacle.
    private void Divide(Candidate candidate, OrderShare withBins)
    {
        candidate.Parts = null;
        var carts = candidate.NeedsUnlimitedCarts ? unlimitedCarts : fleet.Carts;
        IEnumerable<OrderShare> separated = [withBins];
        foreach (var rule in context.Rules)
        {
            separated = separated.SelectMany(rule.Separate);
        }

        List<OrderShare> parts = [];
        foreach (var part in separated)
        {
            if ((part.FitsAny(carts) ? [part] : MakeFit(part, carts)) is not { } fitting)
            {
                candidate.Obstacle = context.Problem.Carts.Any(cart => cart.Trips is not null)
                    ? NoTrip
                    : new Obstacle(
                        UnplannedCodes.TooManyParts,
                        Invariant($"would have to be split into more than {LinePacker.MaxContainers:N0} parts"));
                return;
            }

            parts.AddRange(fitting);
        }

        candidate.Parts = [.. parts];
    }

    private OrderShare[]? MakeFit(OrderShare share, Cart[] carts) => carts is []
        ? null
        : context.Rules.Select(rule => rule.MakeFit(share, carts, context)).FirstOrDefault(parts => parts is not null);

    private (RoutedBatch[]? Packed, IEnumerable<Candidate> WithoutTrip) PackIntoTrips(Candidate[] orders)
    {
        if (!fleet.LimitsTrips)
        {
            return (null, []);
        }

        var (packing, indices, shares) = NewPacking(orders);
        var leftOut = packing.PackAll(indices);
        var batches = packing.Batches.Select(batch => new RoutedBatch(
            Array.ConvertAll(batch.Shares, index => shares[index]), fleet.Carts[batch.Cart], Stops: [], default));
        return ([.. batches], leftOut.Select(index => orders[index]));
    }

    // An empty packing, each order's indices in it, and the share that each index stands for.
    private (FleetBinPacking Packing, int[][] Indices, OrderShare[] Shares) NewPacking(Candidate[] orders)
    {
        OrderShare[] shares = [.. orders.SelectMany(order => order.Parts!)];
        int next = 0;
        var indices = Array.ConvertAll(orders, order => Array.ConvertAll(order.Parts!, _ => next++));
        return (new FleetBinPacking(new Loads(fleet, shares)), indices, shares);
    }

    private Allocation ToAllocation(RoutedBatch[]? packed) => new(
        [.. candidates.SelectMany(candidate => candidate.Parts ?? [])],
        packed,
        [.. candidates.Where(candidate => candidate.Parts is null).Select(candidate => candidate.ToUnplanned())],
        [.. candidates.Where(candidate => candidate.Obstacle == NoTrip).Select(candidate => candidate.Share)]);

    /// <summary>An order, and how far it has got.</summary>
    private sealed class Candidate(OrderShare share)
    {
        public OrderShare Share => share;

        /// <summary>Once this is set, the order stays out.</summary>
        public Obstacle? Obstacle { get; set; }

        /// <summary>What the stock lacked for it in the latest try.</summary>
        public string? Shortage { get; set; }

        /// <summary>Its shares in the latest try. Null if it was left out.</summary>
        public OrderShare[]? Parts { get; set; }

        public bool NeedsUnlimitedCarts { get; set; }

        public UnplannedOrder ToUnplanned()
        {
            var (code, reason) = Obstacle ?? new Obstacle(UnplannedCodes.OutOfStock, Shortage!);
            string subject = share.IsWhole ? "" : "is partly in started batches, and the rest ";
            return new UnplannedOrder(share.Order.Id, subject + reason) { Code = code };
        }
    }
}
