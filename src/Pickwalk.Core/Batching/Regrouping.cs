using Pickwalk.Preparation;
using Pickwalk.Routing;
using Pickwalk.Support;

namespace Pickwalk.Batching;

/// <summary>
/// The schedule for a large wave: one long cooling, in short rounds. Each round deals the batches into new groups of similar
/// ones and anneals the groups in parallel, so a step's work does not grow with the wave.
/// </summary>
internal sealed class Regrouping(Loads loads, Workers<ITripCosts> workers, Rng random, double scale, Similarity similarity)
{
    private const int FewestBatchesPerGroup = 8;
    private const int MostBatchesPerGroup = 512;
    private const int Reports = 8;
    private static readonly double StepsPerOrder = Knob.Of("SWEEPS", 20);
    private static readonly double Mix = Knob.Of("MIX", 2);

    public Draft Improve(Draft best, Budget budget, Action<Draft> report)
    {
        var batches = workers.Run(best.Batches.Length, (costs, batch) => new OpenBatch(costs.Measure(best.Batches[batch]), loads));
        long steps = 0;
        int reports = 0, fewest = (int)(loads.FewestBatches() * Knob.Of("SPARE", 1));
        for (double used = 0; used < 1;)
        {
            var groups = Deal(batches, budget.Deadline);
            var streams = random.Split(groups.Count);
            var results = workers.Run(groups.Count, (costs, index) => Anneal(groups[index], (batches.Length - fewest + index) / groups.Count, costs, streams[index], budget, steps, groups.Count));
            steps += results.Sum(result => result.Steps);
            batches = [.. results.SelectMany(result => result.Batches).Where(batch => batch.Trip.Orders.Count > 0)];
            used = budget.Used(steps);
            if (Knob.Of("V", 0) > 0 && used * 20 >= reports + 1)
            {
                Console.Error.WriteLine($"{used:0.00} cost {batches.Sum(b => b.Trip.Cost)} batches {batches.Length} over {batches.Count(b => !loads.Fits(b.Load))} price {batches.Average(b => b.Prices[0]) / scale:0.00} best {best.Cost}");
            }

            if (used * 20 >= reports + 1 || used >= 1 || batches.All(batch => loads.Fits(batch.Load)))
            {
                reports = (int)(used * 20);
                var repaired = workers.Run(1, (costs, _) => Repair.Of(batches, loads, costs))[0];
                report(best = repaired.Cost < best.Cost ? repaired : best);
            }
        }

        return best;
    }

    private (OpenBatch[] Batches, long Steps) Anneal(List<OpenBatch> batches, int surplus, ITripCosts costs, Rng stream, Budget budget, long stepsBefore, int groups)
    {
        var group = new Group([.. batches, new OpenBatch(costs.Measure([]), loads)], loads) { Surplus = surplus };
        using var annealer = new Annealer(group, loads, costs, scale, stream, budget.Deadline);
        double steps = StepsPerOrder * group.Orders.Length;
        for (double used; annealer.Steps < steps && (used = budget.Used(stepsBefore + (annealer.Steps * groups))) < 1;)
        {
            annealer.Run(Climate.At(used, scale));
        }

        return (group.Batches, annealer.Steps);
    }

    private List<List<OpenBatch>> Deal(OpenBatch[] batches, Deadline deadline)
    {
        // As many groups for each thread, so that none waits at the end of a round.
        int mostOrders = workers.Run(1, (costs, _) => costs.MostCandidates)[0];
        int needed = Math.Max((loads.OrderCount - 1) / mostOrders, batches.Length / MostBatchesPerGroup) + 1;
        int count = (((needed - 1) / workers.Threads) + 1) * workers.Threads;
        count = Math.Clamp(batches.Length / FewestBatchesPerGroup, 1, count);
        int[] arranged = similarity.Arrange([.. batches.Select(batch => batch.Trip)], Math.Max(2, (int)(Mix * batches.Length / count)), deadline);
        return [.. Enumerable.Range(0, count).Select(group => arranged[(group * batches.Length / count)..((group + 1) * batches.Length / count)].Select(index => batches[index]).ToList())];
    }
}
