using Pickwalk.Inventory;
using Pickwalk.Layouts;
using Pickwalk.Model;
using Pickwalk.Waves;
using static System.FormattableString;

namespace Pickwalk.Solving;

/// <summary>The rules that apply before the search: which orders get stock and trips, and in which pieces they ride.</summary>
/// <param name="problem">The rules.</param>
/// <param name="locator">The warehouse.</param>
/// <param name="alongTour">Sorts visits into the order of a short walk.</param>
internal sealed class Allocator(Problem problem, Locator locator, Func<PickLine[], PickLine[]> alongTour)
{
    private const string NoTrip = "fits on none of the trips that the carts have left";

    private readonly Screening screening = new(problem, locator);

    /// <param name="open">What is to be picked of each order.</param>
    /// <param name="fleet">The trips that are left.</param>
    /// <param name="stock">Gives a new copy of the stock that is left.</param>
    public Allocation Admit(IReadOnlyList<OrderShare> open, Fleet fleet, Func<InventoryLedger> stock)
    {
        string?[] reasons = [.. open.Select(screening.Obstacle)];
        int[] byUrgency =
        [
            .. Enumerable.Range(0, open.Count)
                .OrderBy(index => (-open[index].Order.Priority, open[index].Order.Due ?? TimeSpan.MaxValue)),
        ];
        Cart[] endless = [.. fleet.Carts.Where(cart => cart.Trips is null)];
        HashSet<int> resplit = [];
        while (true)
        {
            var (room, shortfalls, parts) = (stock(), new string?[open.Count], new OrderShare[]?[open.Count]);
            int[] covered =
                [.. byUrgency.Where(index => reasons[index] is null && (shortfalls[index] = Promise(room, open[index])) is null)];
            foreach (int index in covered)
            {
                (parts[index], reasons[index]) = Divide(room.Allocate(open[index]), resplit.Contains(index) ? endless : fleet.Carts);
            }

            var (seated, left) = Seat([.. covered.Where(index => parts[index] is not null)], parts, fleet);
            bool triesAgain = false;
            foreach (int index in left)
            {
                // In more parts, it may fit the carts that have no limit on their trips.
                bool mayResplit = problem.Rules.AllowsSplits && endless is not [] && resplit.Add(index);
                (parts[index], reasons[index], triesAgain) = (null, mayResplit ? null : NoTrip, triesAgain || mayResplit);
            }

            // Stock that was promised to an order without a trip may cover another.
            if (!triesAgain && (covered.All(index => reasons[index] is null) || shortfalls.All(shortfall => shortfall is null)))
            {
                return new Allocation(
                    [.. parts.SelectMany(family => family ?? [])],
                    seated,
                    [
                        .. open.Select((piece, index) => (reasons[index] ?? shortfalls[index]) is { } why ? Refuse(piece, why) : null)
                            .OfType<UnplannedOrder>(),
                    ],
                    [.. open.Where((_, index) => reasons[index] == NoTrip)]);
            }
        }
    }

    public IEnumerable<string> Warnings(Allocation intake) => screening.Warnings(intake.Shares);

    private static UnplannedOrder Refuse(OrderShare piece, string reason) =>
        new(piece.Order.Id, piece.IsWhole ? reason : "is partly in started batches, and the rest " + reason);

    private static string? Promise(InventoryLedger room, OrderShare piece)
    {
        string? shortfall = room.Shortfall(piece);
        if (shortfall is null)
        {
            room.Promise(piece);
        }

        return shortfall;
    }

    private static (RoutedBatch[]? Seated, List<int> Left) Seat(int[] byUrgency, OrderShare[]?[] parts, Fleet fleet)
    {
        if (fleet.Carts.All(cart => cart.Trips is null))
        {
            return (null, []);
        }

        OrderShare[] pieces = [.. byUrgency.SelectMany(index => parts[index]!)];
        var seating = new FleetBinPacking(new Loads(fleet, pieces));
        int next = 0;
        var left = seating.SeatAll(Array.ConvertAll(byUrgency, index => Array.ConvertAll(parts[index]!, _ => next++)));
        return (
            [.. seating.Batches.Select(
                batch => new RoutedBatch([.. batch.Orders.Select(order => pieces[order])], fleet.Carts[batch.Cart], [], 0))],
            left.ConvertAll(family => byUrgency[family]));
    }

    private (OrderShare[]? Parts, string? Reason) Divide(OrderShare piece, Cart[] carts)
    {
        bool Fits(OrderShare part) => Array.Exists(carts, cart => part.Fits(cart.Capacity));
        List<OrderShare> parts = [];
        foreach (var part in Screening.HasOneGroup(piece) ? [piece] : piece.Lines.GroupBy(visit => visit.OrderLine.Group).Select(piece.With))
        {
            if (Fits(part))
            {
                parts.Add(part);
            }
            else if (carts is not [] && problem.Rules.Oversize == Oversize.Alone && !screening.FitsSomeCart(part))
            {
                parts.Add(new OrderShare(part.Order, part.Lines, problem.Rules) { IsOversize = true });
            }
            else if (carts is not [] && problem.Rules.AllowsSplits
                && new LinePacker(visits => Fits(part.With(visits)), visits => carts.Min(cart => Size(part.With(visits), cart)))
                    .Pack(alongTour(part.Lines)) is { } packing)
            {
                parts.AddRange(packing.Select(part.With));
            }
            else
            {
                return (null, problem.Carts.Any(cart => cart.Trips is not null)
                    ? NoTrip
                    : Invariant($"would have to be split into more than {LinePacker.MostContainers:N0} parts"));
            }
        }

        return ([.. parts], null);
    }

    // Every part counts as an order anew, so that limit says nothing of the number of parts.
    private static decimal Size(OrderShare piece, Cart cart) =>
        piece.Fill(cart.Capacity.Where(limit => limit.Key != Measures.Orders).ToDictionary());
}
