using Pickwalk.Model;
using Pickwalk.Solving;
using Pickwalk.Support;
using Pickwalk.Waves;

namespace Pickwalk.SolverRules;

/// <summary>
/// The step after the search where orders may be split for a penalty. Each round cuts some orders in two and searches again; halves
/// that stay together are joined, and the best plan is kept.
/// </summary>
internal sealed class SplitSearch(SolveContext context, bool choosesBins, Rng random, Action<RoutedBatch[]> report)
{
    private const int FewOrders = 255, RoundsForFew = 8, RoundsForMany = 2;

    // The share of the orders that a round cuts. Where a cart counts orders, each half takes a place, so it is smaller.
    private const double Cut = 0.6, CutWhereCounted = 0.2;

    public RoutedBatch[] Improve(RoutedBatch[] best, Budget budget)
    {
        int rounds = best.Sum(load => load.Shares.Length) <= FewOrders ? RoundsForFew : RoundsForMany;
        var least = MeritOf(best);
        for (int round = 1; round <= rounds && !budget.Deadline.HasPassed; round++)
        {
            RoutedBatch[] cut =
                Array.ConvertAll(best, load => load with { Shares = [.. load.Shares.SelectMany(piece => Halve(piece, load))] });
            var batcher = new WaveSolver(context, [.. cut.SelectMany(load => load.Shares)], choosesBins);
            if (batcher.Wave.Orders.Count < 2 || batcher.DraftOf(batcher.TripsOf(cut)) is not { } start)
            {
                continue;
            }

            var slice = budget.Slice(1.0 / rounds, (double)round / rounds);
            var found =
                Array.ConvertAll(batcher.Route(batcher.CreateSearch(random, _ => { }).Run(start, false, 0, slice).Best.Batches), Join);
            if (MeritOf(found) is var merit && merit.CompareTo(least) < 0)
            {
                least = merit;
                report(best = found);
            }
        }

        return best;
    }

    private static RoutedBatch Join(RoutedBatch load) =>
        load with { Shares = load.Joined } is var joined && joined.Fits(load.Cart) ? joined : load;

    private (double Lateness, long Cost) MeritOf(RoutedBatch[] loads) => (
        context.Problem.Rules.Pickers is null ? 0 : context.Book(loads, context.CostModel.CostOf).Lateness,
        loads.Sum(load => context.CostModel.CostOf(load) + (load.Joined.Length * context.CostModel.PerPart)));

    // At one of the long legs between the piece's stops.
    private OrderShare[] Halve(OrderShare piece, RoutedBatch load)
    {
        bool isCounted = load.Cart.Capacity.ContainsKey(Measures.Orders) || load.Cart.Capacity.ContainsKey(Measures.Totes);
        if (piece.Lines.Length < 2 || piece.IsOversize || random.NextDouble() > (isCounted ? CutWhereCounted : Cut))
        {
            return [piece];
        }

        PickLine[] visits = [.. piece.Lines.OrderBy(visit => Array.IndexOf(load.Stops, visit.Location))];
        int[] places = Array.ConvertAll(visits, visit => context.Locator.PlaceOf(visit.Location!));
        int at = Enumerable.Range(1, visits.Length - 1)
            .MaxBy(next => (1 + context.Layout.Distance(places[next - 1], places[next])) * random.NextDouble());
        OrderShare[] halves = [piece.With(visits[..at]), piece.With(visits[at..])];
        return Array.TrueForAll(halves, half => half.Fits(load.Cart.Capacity)) ? halves : [piece];
    }
}
