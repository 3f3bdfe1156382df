using Pickwalk.Model;
using Pickwalk.Routing;
using Pickwalk.Solving;
using Pickwalk.Support;
using Pickwalk.Waves;

namespace Pickwalk.SolverRules.Splits;

/// <summary>
/// An order that is too large for the carts is split into few parts, with nearby lines in the same part.
/// </summary>
internal sealed class OversizeSplitRule(Problem problem, Deadline deadline) : SolverRule(problem)
{
    private readonly PackingEffort effort = new(deadline);

    public override string Name => "split orders";

    public override bool IsUsed => Problem.Rules.AllowsSplits;

    // Parts are chosen by a heuristic, and other parts might give a better plan. If one of several carts has limited
    // trips, even an order that fits it may be split to go on the others.
    public override bool KeepsLowerBound(PreparedProblem prepared) =>
        !prepared.Allocation.SplitsOrders()
        && prepared.Allocation.UnplannedFor(UnplannedCodes.TooManyParts).Count == 0
        && (Problem.Carts.Length == 1 || Problem.Carts.All(cart => cart.Trips is null));

    // The parts are fixed before the method starts, and it treats each as an order.
    public override bool SuitsPaperMethods(PreparedProblem prepared) => true;

    public override IEnumerable<Obstacle> Obstacles(OrderShare share)
    {
        if (Problem.Rules.Oversize == Oversize.Alone || share.FitsAny(Problem.Carts))
        {
            return [];
        }

        return share.SingleUnits().Where(unit => !unit.FitsAny(Problem.Carts)).SelectMany(
            unit => CapacityRule.Overloads(unit, Problem),
            (unit, overload) => new Obstacle(
                UnplannedCodes.Oversize, $"cannot be split to fit, since one unit of {unit.Lines[0].Sku} {overload}"));
    }

    public override OrderShare[]? MakeFit(OrderShare share, Cart[] carts, SolveContext context)
    {
        var packer = new LinePacker(
            fits: lines => share.With(lines).FitsAny(carts),
            size: lines => carts.Min(cart => FractionOf(cart, share.With(lines))),
            effort);
        return packer.Pack(AlongShortTour(share.Lines, context))?.Select(share.With).ToArray();
    }

    public override IEnumerable<Diagnostic> Warnings(SolveContext context, Allocation allocation)
    {
        static bool StatesLessThanLines(Order order, string measure) =>
            order.Load.TryGetValue(measure, out decimal stated)
            && stated < order.LinesToPick.Sum(line => line.Quantity * line.PerUnit(measure) ?? 0);

        var tooManyParts = allocation.UnplannedFor(UnplannedCodes.TooManyParts);
        var split = allocation.Shares.Where(share => !share.IsWhole).Select(share => share.Order).Distinct()
            .Concat(Problem.Orders.Where(order => tooManyParts.Contains(order.Id)));
        var light = split.FirstOrDefault(order => order.Load.Keys.Any(measure => StatesLessThanLines(order, measure)));
        if (light is not null)
        {
            yield return Diagnostic.Warning(
                DiagnosticCodes.StatedLoadBelowLines,
                $"Some orders state a smaller load than their lines add up to, such as {light.Id}.",
                "They were split by the lines' own weights and volumes. Check the units of both.");
        }
    }

    // The search treats each part as an order, and may put two parts of one order in the same batch.
    public override OptimisedPlan Finish(OptimisedPlan plan, PreparedProblem prepared) =>
        plan with { Batches = Array.ConvertAll(plan.Batches, batch => batch.WithPartsJoined()) };

    // Every part counts as one order, so the limit on orders says nothing about how many parts are needed.
    private static decimal FractionOf(Cart cart, OrderShare share) =>
        share.FractionOf(cart.Capacity.Where(limit => limit.Key != Measures.Orders).ToDictionary());

    // The tour is built by cheapest insertion, beginning with the locations furthest from the start.
    private static PickLine[] AlongShortTour(PickLine[] lines, SolveContext context)
    {
        var layout = context.Layout;
        int[] places = Array.ConvertAll(lines, line => context.Locator.PlaceOf(line.Location!));
        var tour = new Tour();
        tour.SetStops([], layout);
        foreach (int place in places.Distinct().OrderByDescending(place => layout.Distance(layout.Start, place)))
        {
            tour.AddVisit(place, layout);
        }

        tour.Improve(layout);
        var positionOfPlace = tour.Stops.Index().ToDictionary(stop => stop.Item, stop => stop.Index);
        return [.. lines.Zip(places).OrderBy(entry => positionOfPlace[entry.Second]).Select(entry => entry.First)];
    }
}
