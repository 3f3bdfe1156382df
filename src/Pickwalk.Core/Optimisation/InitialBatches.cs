using System.Diagnostics;
using Pickwalk.Batching;
using Pickwalk.Model;
using Pickwalk.Solving;
using Pickwalk.Support;
using Pickwalk.Waves;

namespace Pickwalk.Optimisation;

/// <summary>The batches that a method starts from. Each fits a cart, but they may take more trips than there are.</summary>
internal sealed class InitialBatches(SolveContext context, Wave wave, Rng random, Action<string> warn)
{
    /// <summary>Carts filled in the order given.</summary>
    public int[][] AsTheyCame { get; } = FirstCome.Fill(wave.Loads, Enumerable.Range(0, wave.Orders.Count));

    public int[][] Make(InitialBatching unlessChosen, Deadline end)
    {
        var (chosen, packing) = (context.Options.Initial, new InitialPacking(wave.Loads, end, warn));
        if (chosen == InitialBatching.Auto && context.Problem.Rules.Earlier is { } earlier)
        {
            return From(earlier);
        }

        return (chosen == InitialBatching.Auto ? unlessChosen : chosen) switch
        {
            InitialBatching.FirstCome when chosen == InitialBatching.Auto && wave.Orders.Any(piece => piece.Order.Due is not null) =>
                FirstCome.Fill(wave.Loads, ByDue(Enumerable.Range(0, wave.Orders.Count))),
            InitialBatching.FirstCome => AsTheyCame,
            InitialBatching.SingleOrder => packing.SingleOrder(),
            InitialBatching.RandomBatch => packing.RandomBatch(random),
            InitialBatching.FirstFitDecreasing => packing.FirstFitDecreasing(),
            InitialBatching.BestFit => packing.BestFit(),
            InitialBatching.BestFitDecreasing => packing.BestFitDecreasing(),
            _ => throw new UnreachableException(),
        };
    }

    private IEnumerable<int> ByDue(IEnumerable<int> orders) => orders.OrderBy(order => wave.Orders[order].Order.Due ?? TimeSpan.MaxValue);

    // An earlier batch is filled anew, since its orders or the carts may have changed. New orders follow.
    private int[][] From(EarlierPlan earlier)
    {
        var waiting = Enumerable.Range(0, wave.Orders.Count).GroupBy(order => wave.Orders[order].Order.Id)
            .ToDictionary(pieces => pieces.Key, pieces => new Queue<int>(pieces));
        List<int[]> batches = [];
        foreach (var batch in earlier.Plan.Batches.ExceptBy(earlier.Started.Select(batch => batch.Number), batch => batch.Number))
        {
            var open = batch.Orders.Where(id => waiting.GetValueOrDefault(id)?.Count > 0).Select(id => waiting[id].Dequeue());
            batches.AddRange(FirstCome.Fill(wave.Loads, open));
        }

        return [.. batches, .. FirstCome.Fill(wave.Loads, ByDue(waiting.Values.SelectMany(pieces => pieces)))];
    }
}
