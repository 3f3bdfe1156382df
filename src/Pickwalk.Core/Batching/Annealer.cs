using System.Numerics;
using System.Runtime.CompilerServices;
using Pickwalk.Routing;
using Pickwalk.Support;

namespace Pickwalk.Batching;

/// <summary>
/// Simulated annealing on a <see cref="Group"/>. A step takes one slot, prices its exchange with every other at once, and draws
/// one of those exchanges, or none, with a probability that falls exponentially with its price.
/// </summary>
internal sealed class Annealer
{
    /// <summary>Few enough steps to look at the clock in good time, and enough to make looking cheap.</summary>
    public const int StepsBetweenChecks = 16;

    // Adding Gumbel noise to each price and taking the least is that draw, with no exponential to compute.
    private const int NoiseOffsets = 1 << 12;
    private static readonly float[] Noise = GumbelNoise(NoiseOffsets + ExchangeTable.Padded(4 * IBatchCosts.MostCandidates));

    private readonly Group group;
    private readonly IBatchCosts costs;
    private readonly ExchangeTable table;
    private readonly OverloadPenalty penalty;
    private readonly Rng random;
    private readonly float[] distances;
    private readonly float[] scores;
    private readonly int[] best;
    private readonly int[] latest;
    private long latestCost;
    private int turn;

    public Annealer(Group group, IBatchCosts costs, OverloadPenalty penalty, Rng random)
    {
        this.group = group;
        this.costs = costs;
        this.penalty = penalty;
        this.random = random;
        table = new ExchangeTable(group, costs);
        distances = new float[ExchangeTable.Padded(group.Slots)];
        scores = new float[distances.Length];
        best = new int[group.Slots];
        latest = new int[group.Slots];
        RememberIfItFits();
    }

    public long Steps { get; private set; }

    /// <summary>The cost of <see cref="Best"/>, or the largest number while no batches have fitted.</summary>
    public long BestCost { get; private set; } = long.MaxValue;

    /// <summary>The cheapest batches so far that fit.</summary>
    public Draft Best() => new(group.BatchesFor(best), BestCost);

    /// <summary>The latest batches that fit.</summary>
    public Draft Latest() => new(group.BatchesFor(latest), latestCost);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Run(int steps, double temperature)
    {
        Steps += steps;
        for (int step = 0; step < steps; step++)
        {
            turn = turn + 1 == group.Slots ? 0 : turn + 1;
            Step(turn, (float)temperature);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Step(int slot, float temperature)
    {
        penalty.Adapt();
        table.Price(slot, distances);
        distances.CopyTo(scores.AsSpan());
        penalty.AddTo(slot, scores);
        RuleOutIdleExchanges(slot);

        float staying = -temperature * Noise[random.Next(NoiseOffsets)];
        float least = SubtractNoise(temperature);
        if (least >= staying)
        {
            return;
        }

        int other = scores.AsSpan().IndexOf(least);
        int ownBatch = group.BatchOfSlot[slot], otherBatch = group.BatchOfSlot[other];
        long ownCost = costs.Cost(group.BatchAfter(slot, other)), otherCost = costs.Cost(group.BatchAfter(other, slot));
        long change = ownCost + otherCost - group.CostOf(ownBatch) - group.CostOf(otherBatch);
        if (least - distances[other] + change >= staying)
        {
            table.Correct(slot, other, ownCost);
            table.Correct(other, slot, otherCost);
            return;
        }

        table.Exchange(slot, other, ownCost, otherCost);
        group.Exchange(slot, other, ownCost, otherCost);
        penalty.Update(ownBatch);
        penalty.Update(otherBatch);
        RememberIfItFits();
    }

    private static float[] GumbelNoise(int count)
    {
        var random = new Rng(0);
        return [.. Enumerable.Range(0, count).Select(_ => (float)-Math.Log(-Math.Log(random.NextDouble())))];
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void RuleOutIdleExchanges(int slot)
    {
        int batch = group.BatchOfSlot[slot];
        scores[group.FreeSpaceOf(batch)] = float.PositiveInfinity;
        foreach (int mate in group.SlotsOf(batch))
        {
            scores[mate] = float.PositiveInfinity;
        }

        if (group.IsFreeSpace(slot))
        {
            scores.AsSpan(group.Orders.Length).Fill(float.PositiveInfinity);
        }
    }

    // Returns the least score that results.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private float SubtractNoise(float temperature)
    {
        int offset = random.Next(NoiseOffsets);
        var least = new Vector<float>(float.PositiveInfinity);
        for (int other = 0; other < scores.Length; other += Vector<float>.Count)
        {
            var score = new Vector<float>(scores, other) - (temperature * new Vector<float>(Noise, offset + other));
            score.CopyTo(scores, other);
            least = Vector.MinNative(least, score);
        }

        float result = least[0];
        for (int lane = 1; lane < Vector<float>.Count; lane++)
        {
            result = float.MinNative(result, least[lane]);
        }

        return result;
    }

    private void RememberIfItFits()
    {
        if (!group.Fits)
        {
            return;
        }

        group.BatchOfSlot.CopyTo(latest);
        latestCost = group.Cost;
        if (group.Cost < BestCost)
        {
            group.BatchOfSlot.CopyTo(best);
            BestCost = group.Cost;
        }
    }
}
