using Pickwalk.Preparation;
using Pickwalk.Routing;
using Pickwalk.Support;

namespace Pickwalk.Batching;

internal sealed class Search(Loads loads, Workers<IBatchCosts> workers, Rng random, Action<long, int, long> report)
{
    private static readonly double Hot = Knob.Of("HOT", 0.015), Cold = Knob.Of("COLD", 0.003), Runs = Knob.Of("RUNS", 2), Reheat = Knob.Of("REHEAT", 0);
    private static readonly double WHot = Knob.Of("WHOT", 0.01), WCold = Knob.Of("WCOLD", 0.002), Price0 = Knob.Of("PRICE", 5);
    private static readonly int GroupSize = (int)Knob.Of("GROUP", 127), Sweeps = (int)Knob.Of("SWEEPS", 8), Mix = (int)Knob.Of("MIX", 3), Spare = (int)Knob.Of("SPARE", 1), Verbose = (int)Knob.Of("V", 0);
    private readonly Similarity similarity = new(loads.OrderCount, random);
    private long[] soloCosts = [];

    public Draft Construct(Deadline deadline)
    {
        int[][] singles = [.. Enumerable.Range(0, loads.OrderCount).Select(order => new[] { order })];
        soloCosts = workers.Run(singles.Length, (costs, order) => costs.Cost(singles[order]));
        int[] queue = Similarity.Arrange(Sketch(singles), 16, random);
        int[][] parts = [.. queue.Chunk(4096)];
        int[][] batches = [.. workers.Run(parts.Length, (costs, part) => Greedy.Fill(parts[part], soloCosts, loads, costs, deadline)).SelectMany(part => part)];
        return new Draft(batches, workers.Run(batches.Length, (costs, batch) => costs.Cost(batches[batch])).Sum());
    }

    private float[][] Sketch(int[][] batches)
    {
        int[][][] parts = [.. batches.Chunk(256)];
        return [.. workers.Run(parts.Length, (costs, part) => similarity.Sketch(costs, parts[part])).SelectMany(part => part)];
    }

    public Draft Improve(Draft start, Budget budget)
    {
        double scale = soloCosts.Average();
        if (Verbose > 0) { Console.Error.WriteLine($"start {start.Cost} {start.Batches.Length} at {budget.Deadline.Elapsed} scale {scale}"); }
        return loads.OrderCount <= IBatchCosts.MostCandidates ? Small(start, budget, scale) : Large(start, budget, scale);
    }

    private Draft Small(Draft best, Budget budget, double scale)
    {
        long steps = 0;
        for (int run = 0; run < Runs; run++)
        {
            var streams = Enumerable.Range(0, workers.Threads).Select(_ => random.Split()).ToArray();
            var results = workers.Run(workers.Threads, (costs, job) =>
            {
                var group = new Group([.. best.Batches, .. Enumerable.Repeat<int[]>([], Spare)], loads, costs, streams[job]);
                float[] prices = [.. Enumerable.Repeat((float)(Price0 * scale), group.Measures)];
                var annealer = new Annealer(group, costs, new OverloadPenalty(group, prices, (float)(0.01 * scale)), streams[job]);
                long done = 0;
                double hot = run > 0 && Reheat > 0 ? Reheat : Hot, next = 0;
                long lastMoves = 0, lastDone = 0;
                for (double used; (used = (budget.Used(steps + (done * workers.Threads)) * Runs) - run) < 1 && !budget.Deadline.HasPassed; done += 256)
                {
                    float temperature = (float)(scale * hot * Math.Pow(Cold / hot, used));
                    for (int i = 0; i < 256; i++)
                    {
                        annealer.Step(temperature);
                    }

                    if (Verbose > 1 && job == 0 && used > next)
                    {
                        next += 0.1;
                        Console.Error.WriteLine($"T {temperature / scale:F4} cost {group.Cost} best {annealer.BestCost} price {prices[0] / scale:F2} acc {(annealer.Moves - lastMoves) / (done + 256.0 - lastDone):F3} K {annealer.Latest.Batches.Length}");
                        (lastMoves, lastDone) = (annealer.Moves, done);
                    }
                }

                if (Verbose > 0) { Console.Error.WriteLine($"run {run} steps {done} moves {annealer.Moves} best {annealer.BestCost} latest {annealer.Latest.Cost} K {annealer.Best.Batches.Length}"); }
                return (annealer.Best, done);
            });
            steps += results.Sum(result => result.done);
            best = results.Select(result => result.Best).MinBy(draft => draft.Cost)!;
            report(best.Cost, best.Batches.Length, steps);
        }

        return best;
    }

    private Draft Large(Draft current, Budget budget, double scale)
    {
        var best = current;
        long steps = 0;
        float[] prices = [.. Enumerable.Repeat((float)(Price0 * scale), loads.Limits.Length)];
        double next = 0;
        int round = 0;
        for (double used; (used = budget.Used(steps)) < 1; round++)
        {
            float temperature = (float)(scale * WHot * Math.Pow(WCold / WHot, used));
            List<List<int[]>> groups = [[]];
            int size = 0;
            foreach (int index in Similarity.Arrange(Sketch(current.Batches), Math.Max(1, Mix * GroupSize * current.Batches.Length / loads.OrderCount), random))
            {
                var batch = current.Batches[index];
                if (size + batch.Length > GroupSize && groups[^1].Count > 1)
                {
                    groups.Add([]);
                    size = 0;
                }

                groups[^1].Add(batch);
                size += batch.Length;
            }

            var streams = groups.Select(_ => random.Split()).ToArray();
            var results = workers.Run(groups.Count, (costs, job) =>
            {
                var group = new Group([.. groups[job], .. Enumerable.Repeat<int[]>([], Spare)], loads, costs, streams[job]);
                float[] own = [.. prices];
                var annealer = new Annealer(group, costs, new OverloadPenalty(group, own, (float)(0.01 * scale)), streams[job]);
                int done = 0;
                for (; done < Sweeps * group.Slots && ((done & 63) != 0 || !budget.Deadline.HasPassed); done++)
                {
                    annealer.Step(temperature);
                }

                return (annealer.Latest, done, own, annealer.Moves);
            });
            steps += results.Sum(result => result.done);
            prices = [.. prices.Select((_, measure) => results.Average(result => result.own[measure]))];
            current = new Draft([.. results.SelectMany(result => result.Latest.Batches)], results.Sum(result => result.Latest.Cost));
            best = current.Cost < best.Cost ? current : best;
            if (Verbose > 1 && used > next)
            {
                next += 0.1;
                Console.Error.WriteLine($"round {round} T {temperature / scale:F4} cost {current.Cost} K {current.Batches.Length} price {string.Join(' ', prices.Select(p => p / scale))} steps {steps} acc {results.Sum(r => r.Moves) / (double)results.Sum(r => r.done):F3}");
            }

            report(best.Cost, best.Batches.Length, steps);
        }

        return best;
    }
}
