using System.Runtime.CompilerServices;
using Pickwalk.Routing;
using Pickwalk.Support;
using Pickwalk.Waves;

namespace Pickwalk.TwoStage;

/// <summary>Section 4.6: descends by mutations and swaps, routing every neighbour, and perturbs each local optimum.</summary>
internal sealed class TwoStageVns(Wave wave, Func<int[], BatchRoute> route, Incumbent best, Rng random)
{
    // A descent meets the same batches again and again, and a batch always gets the same route.
    private readonly (ulong Key, long Length)[] remembered = new (ulong, long)[1 << 19];

    // A batch's key is the XOR of its orders' keys. The first is for no order.
    private readonly ulong[] keys = [0, .. wave.Orders.Select(_ => random.NextBits())];

    public BatchRoute[] Run(int[][] initial, double perturbationFactor)
    {
        var current = new TwoStageSolution(initial.Select(route), wave.Loads);
        best.Offer(current);
        var anchor = current.Walks();
        while (wave.Orders.Count > 1 && best.TakeStep())
        {
            while (Sweep(current, swaps: false) || Sweep(current, swaps: true))
            {
            }

            anchor = current.Length <= best.Length ? current.Walks() : anchor;
            current = new TwoStageSolution(anchor, wave.Loads);
            for (int moves = Math.Max(1, (int)Math.Round(perturbationFactor * wave.Orders.Count)); moves > 0 && best.TakeStep(); moves--)
            {
                if (current.RandomMove(random) is { } move)
                {
                    Apply(current, move);
                }
            }
        }

        return best.Walks;
    }

    // Makes the first improving move between each two batches, and returns whether there was any.
    private bool Sweep(TwoStageSolution current, bool swaps)
    {
        long before = current.Length;
        for (int from = 0; from < current.Count - 1 && best.TakeStep(); from++)
        {
            for (int to = swaps ? from + 1 : 0; to < current.Count && !best.IsSpent; to++)
            {
                if (from != to && FirstImprovement(current, from, to, swaps) is { } move)
                {
                    Apply(current, move);
                }
            }
        }

        return current.Length < before;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Move? FirstImprovement(TwoStageSolution current, int from, int to, bool swaps)
    {
        ulong fromKey = KeyOf(current[from]), toKey = KeyOf(current[to]);
        foreach (int order in current[from].Orders)
        {
            foreach (int partner in swaps ? current[to].Orders : (ReadOnlySpan<int>)[SearchBatch.NoOrder])
            {
                if (best.IsSpent)
                {
                    return null;
                }

                var move = new Move(from, order, to, partner);
                ulong change = keys[order + 1] ^ keys[partner + 1];
                if (current.Allows(move)
                    && LengthOf(fromKey ^ change, current, from, order, partner) + LengthOf(toKey ^ change, current, to, partner, order)
                        < current[from].Length + current[to].Length
                    && !best.IsSpent)
                {
                    return move;
                }
            }
        }

        return null;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private long LengthOf(ulong key, TwoStageSolution current, int batch, int leaving, int entering)
    {
        ref var entry = ref remembered[key & (ulong)(remembered.Length - 1)];
        if (entry.Key != key && best.TakeStep())
        {
            entry = (key, current.RouteChanged(batch, leaving, entering, route).Length);
        }

        return entry.Length;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ulong KeyOf(BatchRoute walk)
    {
        ulong key = 0;
        foreach (int order in walk.Orders)
        {
            key ^= keys[order + 1];
        }

        return key;
    }

    private void Apply(TwoStageSolution current, Move move)
    {
        current.Apply(move, current.Route(move, route));
        best.Offer(current);
    }
}
