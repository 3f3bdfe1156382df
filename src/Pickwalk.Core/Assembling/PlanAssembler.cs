using Pickwalk.Model;
using Pickwalk.Routing;
using Pickwalk.Solving;
using Pickwalk.Support;
using Pickwalk.Waves;

namespace Pickwalk.Assembling;

/// <summary>Turns cartloads into a plan in the user's own words. It changes nothing, so any thread may use it.</summary>
internal sealed class PlanAssembler(SolveContext context, Allocator admission, Allocation intake)
{
    private readonly Problem problem = context.Problem;
    private readonly CostModel? clock = context.Problem.IsTimed ? new CostModel(context.Problem, context.Layout, Objective.Time) : null;
    private readonly Dictionary<Order, int> turnOf = context.Problem.Orders.Index().ToDictionary(entry => entry.Item, entry => entry.Index);

    /// <param name="loads">With due times, in a good sequence.</param>
    /// <param name="lowerBound">On their cost, if one is proven.</param>
    public Plan Build(RoutedBatch[] loads, long? lowerBound = null)
    {
        (loads, var unplanned) = UseSpareTrips(context.OpenWork.Fleet.Reseat(loads));
        if (problem.Rules.Pickers is null)
        {
            loads = [.. loads.OrderBy(load => (-load.Shares.Max(piece => piece.Order.Priority), load.Shares.Min(TurnOf)))];
        }

        var own = new Batch[loads.Length];
        ParallelWork.Run(loads.Length, context.Options.Threads, (_, index) => own[index] = Describe(loads[index]));
        Batch[] batches = [.. problem.Rules.Started, .. Label(problem.Rules.Pickers is null ? own : Schedule(own, loads))];
        LateOrder[] late = [.. Late(batches)];
        bool isLeast = late is [] && lowerBound >= loads.Sum(context.CostModel.CostOf);
        return new Plan(batches, unplanned, context.DistanceWith(loads.Sum(load => load.Length)))
        {
            Time = clock is null ? null : TimeSpan.FromTicks(batches.Sum(batch => batch.Time?.Ticks ?? 0)),
            Objective = problem.Objective,
            Late = [.. late],
            Origin = problem.Rules.Origin,
            TimeZone = problem.Rules.TimeZone,
            NotBefore = problem.Rules.NotBefore,
            Started = [.. problem.Rules.Started.Select(batch => batch.Number)],
            Routing = context.Options.Routing,
            RoutesProvenShortest = problem.Rules.Started.IsEmpty
                && (Array.TrueForAll(loads, load => load.IsShortest) || (isLeast && context.Options.Routing == RoutingPolicy.Optimal)),
            LowerBound = lowerBound is { } bound ? context.CostWith(bound) : null,
            Optimal = isLeast,
        };
    }

    public Batch Describe(RoutedBatch load)
    {
        OrderShare[] pieces = [.. load.Shares.OrderBy(TurnOf)];
        long? time = clock?.CostOf(load);
        return time >= clock?.MaxCost
            ? throw new InvalidProblemException(
                "rules", $"A batch would take {TimeSpan.FromTicks(time.Value).Days} days or more. Check the speed and the times.")
            : new Batch(
                pieces.Select(piece => piece.Order.Id).Distinct(),
                Stops.Of(problem, pieces, load.Stops),
                context.Layout.ToLength(load.Length))
            {
                Cart = load.Cart.Name,
                Load = load.Cart.Capacity.Keys.ToDictionary(measure => measure, measure => pieces.Sum(piece => piece.Amount(measure))),
                Group = pieces[0].Group,
                IsOversize = pieces[0].IsOversize,
                Time = time is { } ticks ? TimeSpan.FromTicks(ticks) : null,
            };
    }

    private int TurnOf(OrderShare piece) => turnOf[piece.Order];

    // The search may have saved trips that orders are waiting for.
    private (RoutedBatch[] Loads, List<UnplannedOrder> Unplanned) UseSpareTrips(RoutedBatch[] loads)
    {
        if (intake.Waiting is [] || context.OpenWork.Fleet.After(loads) is var fleet && fleet.Carts.All(cart => cart.Trips is null))
        {
            return (loads, intake.Unplanned);
        }

        var more = admission.Admit(intake.Waiting, fleet, () => context.Stock().Take(loads.SelectMany(load => load.Shares)));
        var admitted = more.Shares.Select(piece => piece.Order.Id).ToHashSet();
        return ([.. loads, .. WaveSolver.Reroute(context, more.Seated!)], intake.Unplanned.FindAll(entry => !admitted.Contains(entry.Order)));
    }

    private Batch[] Schedule(Batch[] batches, RoutedBatch[] loads) =>
    [
        .. batches.Zip(context.Book(loads, clock!.CostOf).Bookings, (batch, booking) => batch with
        {
            Picker = booking.Picker + 1,
            Start = TimeSpan.FromTicks(booking.Start),
            Finish = TimeSpan.FromTicks(booking.Start) + batch.Time,
        }).OrderBy(batch => (batch.Start, batch.Picker)),
    ];

    // Numbers go on from the earlier plan's, so that a sheet printed from that cannot be taken for a new one.
    private IEnumerable<Batch> Label(Batch[] batches)
    {
        var started = problem.Rules.Started;
        int last = problem.Rules.Earlier?.Plan.Batches.Max(batch => (int?)batch.Number) ?? 0;
        var split = (problem.Rules.AllowsSplits || !started.IsEmpty ? started.Concat(batches) : []).SelectMany(batch => batch.Orders)
            .CountBy(id => id).Where(entry => entry.Value > 1).ToDictionary();
        HashSet<(string, int)> taken = [.. started.SelectMany(batch => batch.Orders.Select(
            id => (id, batch.Parts.Where(part => part.Order == id).Select(part => part.Number).FirstOrDefault(1))))];
        OrderPart NextPart(string id) =>
            new(id, Enumerable.Range(1, split[id]).First(number => taken.Add((id, number))), split[id]);
        return batches.Select((batch, index) => batch with
        {
            Number = last + index + 1,
            Parts = [.. batch.Orders.Where(split.ContainsKey).Select(NextPart)],
        });
    }

    private IEnumerable<LateOrder> Late(Batch[] batches)
    {
        var finishes = (problem.Rules.Pickers is null ? [] : batches).SelectMany(batch => batch.Orders.Select(id => (id, batch.Finish)))
            .ToLookup(entry => entry.id, entry => entry.Finish);
        return problem.Orders.Where(order => order.Due is not null)
            .Select(order => new LateOrder(order.Id, finishes[order.Id].Max() - order.Due ?? TimeSpan.Zero))
            .Where(entry => entry.Delay > TimeSpan.Zero);
    }
}
