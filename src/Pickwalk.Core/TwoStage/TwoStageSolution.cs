using System.Runtime.CompilerServices;
using Pickwalk.Routing;
using Pickwalk.Support;
using Pickwalk.Waves;

namespace Pickwalk.TwoStage;

/// <summary>Batches that fit, each with its route. The last batch is always empty, so that a mutation can open a new one.</summary>
internal sealed class TwoStageSolution
{
    // Where carts are so full that this many draws find no move, the step passes without one.
    private const int MostDraws = 1000;

    private static readonly BatchRoute Empty = new([], [], 0);

    private readonly Loads loads;
    private readonly List<BatchRoute> walks;
    private readonly List<long[]> batchLoads;

    public TwoStageSolution(IEnumerable<BatchRoute> batches, Loads loads)
    {
        this.loads = loads;
        walks = [.. batches, Empty];
        batchLoads = walks.ConvertAll(walk => loads.Sum(walk.Orders));
        Length = walks.Sum(walk => walk.Length);
    }

    public long Length { get; private set; }

    /// <summary>The number of batches, with the empty one.</summary>
    public int Count => walks.Count;

    public BatchRoute this[int batch] => walks[batch];

    public BatchRoute[] Walks() => [.. walks.SkipLast(1)];

    /// <summary>Whether a move changes anything, and keeps both carts within their limits.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool Allows(Move move)
    {
        ReadOnlySpan<long> sent = loads.Of(move.Order), received = loads.Of(move.Partner);
        long[] from = batchLoads[move.From], to = batchLoads[move.To];
        for (int measure = 0; measure < sent.Length; measure++)
        {
            long shifted = sent[measure] - received[measure];
            if (Math.Max(from[measure] - shifted, to[measure] + shifted) > loads.Limits[measure])
            {
                return false;
            }
        }

        return move.From != move.To && (move.To < Count - 1 || walks[move.From].Orders.Length > 1);
    }

    /// <summary>A mutation or a swap, drawn with even odds until one is allowed.</summary>
    public Move? RandomMove(Rng random)
    {
        for (int draw = 0; draw < MostDraws; draw++)
        {
            bool swaps = random.Next(2) == 0;
            int from = random.Next(Count - 1), to = random.Next(swaps ? Count - 1 : Count);
            int AnyOf(int batch) => walks[batch].Orders[random.Next(walks[batch].Orders.Length)];
            var move = new Move(from, AnyOf(from), to, swaps ? AnyOf(to) : SearchBatch.NoOrder);
            if (Allows(move))
            {
                return move;
            }
        }

        return null;
    }

    /// <summary>The two batches that a move would make, each with a new route.</summary>
    public (BatchRoute From, BatchRoute To) Route(Move move, Func<int[], BatchRoute> route) =>
        (RouteChanged(move.From, move.Order, move.Partner, route), RouteChanged(move.To, move.Partner, move.Order, route));

    public BatchRoute RouteChanged(int batch, int leaving, int entering, Func<int[], BatchRoute> route)
    {
        List<int> orders = [.. walks[batch].Orders, entering];
        orders.Remove(leaving);
        orders.Remove(SearchBatch.NoOrder);
        return orders.Count == 0 ? Empty : route([.. orders]);
    }

    public long Change(Move move, (BatchRoute From, BatchRoute To) routed) =>
        routed.From.Length + routed.To.Length - walks[move.From].Length - walks[move.To].Length;

    /// <summary>Makes a move. Batches may change their numbers.</summary>
    public void Apply(Move move, (BatchRoute From, BatchRoute To) routed)
    {
        Length += Change(move, routed);
        (walks[move.From], walks[move.To]) = routed;
        (batchLoads[move.From], batchLoads[move.To]) = (loads.Sum(routed.From.Orders), loads.Sum(routed.To.Orders));
        if (move.To == Count - 1)
        {
            walks.Add(Empty);
            batchLoads.Add(loads.Sum([]));
        }

        if (routed.From.Orders.Length == 0)
        {
            walks.RemoveAt(move.From);
            batchLoads.RemoveAt(move.From);
        }
    }
}
