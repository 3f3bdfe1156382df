using System.Runtime.CompilerServices;
using Pickwalk.Routing;
using Pickwalk.Support;
using Pickwalk.Waves;

namespace Pickwalk.TwoStage;

/// <summary>
/// The variable neighbourhood search (VNS) of Wu, Cheng and Liu (2022, section 4.6). It descends to a local optimum by
/// relocate and swap moves between batches, perturbs it by random moves, and repeats.
/// </summary>
/// <param name="wave">The orders.</param>
/// <param name="findRoute">The second stage, which routes the orders of one batch.</param>
/// <param name="incumbent">Keeps the best solution and counts the steps.</param>
/// <param name="random">The source of all random choices.</param>
internal sealed class TwoStageVns(Wave wave, Func<int[], BatchRoute> findRoute, Incumbent incumbent, Rng random)
{
    // A descent evaluates the same batches many times, and a batch always gets the same route, so lengths are cached.
    // The low bits of a batch's key choose its entry. Unused entries are already correct for the empty batch, whose key
    // is 0.
    private readonly (ulong Key, long Length)[] lengthCache = new (ulong, long)[1 << 19];

    // A batch's key is the XOR of its orders' random keys. Order i has entry i + 1, and "no order" (-1) has entry 0.
    private readonly ulong[] orderKeys = [0, .. wave.Orders.Select(_ => random.NextBits())];

    /// <summary>Returns the batches of the best solution found, each with its route.</summary>
    /// <param name="initialBatches">The orders of each batch to start from.</param>
    /// <param name="perturbationFactor">The number of random moves in a perturbation, per order of the wave.</param>
    public BatchRoute[] Run(int[][] initialBatches, double perturbationFactor)
    {
        var current = new TwoStageSolution(initialBatches.Select(findRoute), wave.Loads);
        incumbent.KeepIfBetter(current);
        int perturbationMoves = Math.Max(1, (int)Math.Round(perturbationFactor * wave.Orders.Count));

        // Each perturbation starts from the latest local optimum that was as good as the incumbent.
        var latestBest = current.CopyRoutes();
        while (wave.Orders.Count > 1 && incumbent.TryTakeStep())
        {
            Descend(current);
            if (current.Objective <= incumbent.Objective)
            {
                latestBest = current.CopyRoutes();
            }

            current = new TwoStageSolution(latestBest, wave.Loads);
            Perturb(current, perturbationMoves);
        }

        return incumbent.Routes;
    }

    // Swaps are tried only when no relocate move improves the solution.
    private void Descend(TwoStageSolution current)
    {
        bool hasImproved = true;
        while (hasImproved)
        {
            hasImproved = ApplyImprovingMoves(current, isSwap: false) || ApplyImprovingMoves(current, isSwap: true);
        }
    }

    private void Perturb(TwoStageSolution current, int moveCount)
    {
        for (int i = 0; i < moveCount && incumbent.TryTakeStep(); i++)
        {
            if (current.RandomMove(random) is { } move)
            {
                Apply(current, move);
            }
        }
    }

    // Applies the first improving move between each pair of batches. Returns whether there was any.
    private bool ApplyImprovingMoves(TwoStageSolution current, bool isSwap)
    {
        var before = current.Objective;
        for (int source = 0; source < current.BatchCount - 1 && incumbent.TryTakeStep(); source++)
        {
            int firstTarget = isSwap ? source + 1 : 0;
            for (int target = firstTarget; target < current.BatchCount && !incumbent.IsBudgetSpent; target++)
            {
                if (source != target && FindImprovingMove(current, source, target, isSwap) is { } move)
                {
                    Apply(current, move);
                }
            }
        }

        return current.Objective < before;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Move? FindImprovingMove(TwoStageSolution current, int source, int target, bool isSwap)
    {
        ulong sourceKey = KeyOf(current[source]);
        ulong targetKey = KeyOf(current[target]);
        ReadOnlySpan<int> noPartner = [SearchBatch.NoOrder];
        var partners = isSwap ? current[target].Orders : noPartner;
        foreach (int order in current[source].Orders)
        {
            foreach (int partner in partners)
            {
                incumbent.CountExaminedMove();
                if (incumbent.IsBudgetSpent)
                {
                    return null;
                }

                var move = new Move(source, order, target, partner);
                if (!current.Allows(move))
                {
                    continue;
                }

                ulong keyChange = orderKeys[order + 1] ^ orderKeys[partner + 1];
                long newLength = LengthAfter(sourceKey ^ keyChange, current, source, order, partner)
                    + LengthAfter(targetKey ^ keyChange, current, target, partner, order);
                if (newLength < current[source].Length + current[target].Length && !incumbent.IsBudgetSpent)
                {
                    return move;
                }
            }
        }

        return null;
    }

    // A batch's length if one order leaves and another enters. The result has no meaning once the budget is spent.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private long LengthAfter(ulong key, TwoStageSolution current, int batch, int removedOrder, int addedOrder)
    {
        ref var entry = ref lengthCache[key & (ulong)(lengthCache.Length - 1)];
        if (entry.Key != key && incumbent.TryTakeStep())
        {
            entry = (key, current.RouteAfter(batch, removedOrder, addedOrder, findRoute).Length);
        }

        return entry.Length;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ulong KeyOf(BatchRoute route)
    {
        ulong key = 0;
        foreach (int order in route.Orders)
        {
            key ^= orderKeys[order + 1];
        }

        return key;
    }

    private void Apply(TwoStageSolution current, Move move)
    {
        current.Apply(move, current.RoutesAfter(move, findRoute));
        incumbent.KeepIfBetter(current);
    }
}
