using System.Runtime.CompilerServices;
using Pickwalk.Routing;
using Pickwalk.Support;
using Pickwalk.Waves;

namespace Pickwalk.Bounds;

/// <summary>Exact pricing: finds every batch whose reduced cost is below a threshold, by branch and bound over the orders.</summary>
/// <remarks>
/// No batch gets cheaper by adding an order. So a batch that is grown by some orders costs at least as much more as the dearest of
/// them adds alone, and earns at most a fractional knapsack of their duals. Each node sorts its candidates by what they add, and a
/// child may take only cheaper ones than its own: the dearest addition is then in the cost already, and its knapsack is short.
/// </remarks>
internal sealed class ExactPricing
{
    private const int NodesBetweenChecks = 64;

    private readonly Loads loads;
    private readonly IExactCosts costs;
    private readonly Duals duals;
    private readonly int[] batch;
    private readonly long[] load;

    private readonly double[] sizes;

    // By depth: what each order would add, and the candidates, in the order of their duals for each size and by what they add.
    private readonly float[][] extras;
    private readonly int[][] byYield;
    private readonly long[][] byExtra;
    private readonly double slack;
    private Func<ReadOnlySpan<int>, long, double, bool> visit = (_, _, _) => true;
    private Budget? budget;
    private double threshold;
    private long nodes;
    private bool gaveUp;

    /// <param name="loads">What fits.</param>
    /// <param name="costs">Exact costs, which never fall when an order is added.</param>
    /// <param name="duals">Any duals.</param>
    /// <param name="mostCost">More than any batch that matters costs. It sizes the allowance for the rounding of floats.</param>
    public ExactPricing(Loads loads, IExactCosts costs, Duals duals, long mostCost)
    {
        (this.loads, this.costs, this.duals) = (loads, costs, duals);
        int count = loads.OrderCount;
        int[] all = [.. Enumerable.Range(0, count)];
        (batch, load, slack) = (new int[count], loads.Sum([]), 1e-6 * mostCost);
        sizes = Array.ConvertAll(all, loads.Size);
        extras = [.. Enumerable.Range(0, count + 1).Select(_ => new float[count])];
        byYield = [.. Enumerable.Range(0, count + 1).Select(_ => new int[count])];
        byExtra = [.. Enumerable.Range(0, count + 1).Select(_ => new long[count])];
        byYield[0] = [.. all.OrderByDescending(order => duals.OfOrder[order] / Math.Max(1e-18, sizes[order]))];
        costs.SetCandidates(all);
    }

    /// <summary>
    /// Calls <paramref name="found"/> with the orders, cost and reduced cost of each batch below the threshold. That returns
    /// whether to go on. The result is false if it did not, or the budget ran out.
    /// </summary>
    public bool Run(double below, Budget allowance, Func<ReadOnlySpan<int>, long, double, bool> found)
    {
        (threshold, budget, visit, gaveUp) = (below, allowance, found, false);
        Grow(0, loads.OrderCount, -duals.OfBatch, room: 1);
        return !gaveUp;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Grow(int depth, int count, double reduced, double room)
    {
        if (++nodes % NodesBetweenChecks == 0)
        {
            budget!.Spend(2 * NodesBetweenChecks);
            gaveUp |= budget.IsSpent;
        }

        Span<float> extra = extras[depth];
        Span<int> candidates = byYield[depth].AsSpan(0, count);
        Span<long> dearestLast = byExtra[depth].AsSpan(0, count);
        costs.ExtraCosts(batch.AsSpan(0, depth), extra);

        // The bits of a float that is not negative sort as it does.
        for (int i = 0; i < count; i++)
        {
            dearestLast[i] = ((long)BitConverter.SingleToInt32Bits(extra[candidates[i]]) << 32) | (uint)candidates[i];
        }

        dearestLast.Sort();
        double mostEarned = Knapsack(candidates, room);
        for (int i = count - 1; i >= 0 && !gaveUp; i--)
        {
            int order = (int)dearestLast[i], at = candidates.IndexOf(order);
            candidates[(at + 1)..].CopyTo(candidates[at..]);
            candidates = candidates[..^1];
            if (reduced + extra[order] - mostEarned < threshold + slack)
            {
                Take(order, depth, candidates, reduced + extra[order] - duals.OfOrder[order], room - sizes[order]);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Take(int order, int depth, ReadOnlySpan<int> candidates, double reduced, double room)
    {
        batch[depth++] = order;
        if (reduced < threshold + slack)
        {
            long cost = costs.Cost(batch.AsSpan(0, depth));
            double exact = duals.ReducedCost(batch.AsSpan(0, depth), cost);
            gaveUp |= exact < threshold && !visit(batch.AsSpan(0, depth), cost, exact);
        }

        if (reduced - Knapsack(candidates, room) >= threshold + slack)
        {
            return;
        }

        loads.Add(load, order);
        Span<int> next = byYield[depth];
        int count = 0;
        foreach (int candidate in candidates)
        {
            next[count] = candidate;
            count += loads.Fits(load, candidate) ? 1 : 0;
        }

        if (count > 0 && reduced - Knapsack(next[..count], room) < threshold + slack)
        {
            Grow(depth, count, reduced, room);
        }

        loads.Remove(load, order);
    }

    // The most that candidates, best yield first, can earn in some room if the last may be cut.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double Knapsack(ReadOnlySpan<int> candidates, double room)
    {
        double earned = 0;
        double[] pay = duals.OfOrder, size = sizes;
        room += 1e-9;
        foreach (int order in candidates)
        {
            if (pay[order] <= 0)
            {
                break;
            }

            if (size[order] > room)
            {
                return earned + (pay[order] * room / size[order]);
            }

            earned += pay[order];
            room -= size[order];
        }

        return earned;
    }
}
