using Pickwalk.Model;
using Pickwalk.Quantities;
using Pickwalk.Routing;
using Pickwalk.Scheduling;
using Pickwalk.Solving;
using Pickwalk.Support;
using Pickwalk.Waves;

namespace Pickwalk.SolverRules.Splits;

/// <summary>
/// Finds splits that are worth their penalty. Each round cuts some random orders in two and runs the batch search
/// again. Parts that end up in the same batch are joined again, and the best plan is kept.
/// </summary>
internal sealed class SplitSearch(PreparedProblem prepared)
{
    private const int MaxOrdersInSmallWave = 255;
    private const int RoundsInSmallWave = 8, RoundsInLargeWave = 2;

    // The chance that a round cuts an order. It is lower if the cart limits orders or totes, since each part takes one.
    private const double CutProbability = 0.6, CutProbabilityIfCounted = 0.2;

    private readonly SolveContext context = prepared.Context;

    public RoutedBatch[] Improve(RoutedBatch[] best, Budget budget, Rng random, Action<RoutedBatch[]> report)
    {
        bool isSmall = best.Sum(batch => batch.Shares.Length) <= MaxOrdersInSmallWave;
        int rounds = isSmall ? RoundsInSmallWave : RoundsInLargeWave;
        var bestValue = Evaluate(best);
        for (int round = 1; round <= rounds && !budget.Deadline.HasPassed; round++)
        {
            var cut = Array.ConvertAll(best, batch => CutOrders(batch, random));
            var wave = context.WaveOf([.. cut.SelectMany(batch => batch.Shares)], prepared.HasBinChoice);
            var solver = new WaveSolver(context, wave);
            if (wave.Orders.Count < 2 || solver.ToSolution(solver.ToSearchBatches(cut)) is not { } start)
            {
                continue;
            }

            var slice = budget.Slice(1.0 / rounds, (double)round / rounds);
            var (solution, _) = solver.CreateSearch(random, report: _ => { }).Run(start, false, 0, slice);
            var found = Array.ConvertAll(solver.Route(solution.Batches), batch => batch.WithPartsJoined());
            var value = Evaluate(found);
            if (value < bestValue)
            {
                (best, bestValue) = (found, value);
                report(best);
            }
        }

        return best;
    }

    // Each order's first part is charged the penalty too. That adds the same to every plan.
    private ObjectiveValue Evaluate(RoutedBatch[] batches)
    {
        var model = context.CostModel;
        var cost = Cost.Sum(
            batches, batch => model.CostOf(batch) + new Cost(batch.JoinedShares().Length * model.SplitPenalty));
        if (context.Problem.Rules.Pickers is null)
        {
            return new ObjectiveValue(Lateness: 0, cost);
        }

        var time = new WorkTime(context.Problem, context.Layout);
        var (_, lateness) = Scheduler.Schedule(batches, context.OpenWork.PickersFreeAt, time.DurationOf);
        return new ObjectiveValue(lateness, cost);
    }

    private RoutedBatch CutOrders(RoutedBatch batch, Rng random)
    {
        var limits = batch.Cart.Capacity;
        bool isCounted = limits.ContainsKey(Measures.Orders) || limits.ContainsKey(Measures.Totes);
        double probability = isCounted ? CutProbabilityIfCounted : CutProbability;
        var positionOfStop = batch.StopPositions();
        List<OrderShare> shares = [];
        foreach (var share in batch.Shares)
        {
            bool isCut = share.Lines.Length > 1 && !share.IsOversize && random.NextDouble() <= probability;
            OrderShare[] parts = isCut ? CutInTwo(share, positionOfStop, random) : [share];
            shares.AddRange(!isCut || Array.TrueForAll(parts, part => part.Fits(limits)) ? parts : [share]);
        }

        return batch with { Shares = [.. shares] };
    }

    // The cut is at a random leg between the share's stops. Longer legs are more likely.
    private OrderShare[] CutInTwo(OrderShare share, Dictionary<string, int> positionOfStop, Rng random)
    {
        PickLine[] lines = [.. share.Lines.OrderBy(line => positionOfStop[line.Location!])];
        int[] places = Array.ConvertAll(lines, line => context.Locator.PlaceOf(line.Location!));
        int cut = Enumerable.Range(1, lines.Length - 1)
            .MaxBy(next => (1 + context.Layout.Distance(places[next - 1], places[next])) * random.NextDouble());
        return [share.With(lines[..cut]), share.With(lines[cut..])];
    }
}
