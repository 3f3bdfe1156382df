using Pickwalk.Support;
using Pickwalk.Waves;
using static System.FormattableString;

namespace Pickwalk.Batching;

/// <summary>
/// The initial batching methods of Wu, Cheng and Liu (2022, section 4.1). They pack orders into carts by load, and
/// ignore distances. Each method returns the orders of each batch.
/// </summary>
/// <param name="loads">The orders' loads and the carts' capacities.</param>
/// <param name="deadline">After it, the remaining orders are batched first come, first served.</param>
/// <param name="warn">Receives a warning if the deadline cut a method short.</param>
internal sealed class InitialPacking(Loads loads, Deadline deadline, Action<string> warn)
{
    // This many orders are packed even after the deadline, because that takes almost no time.
    private const int OrdersAlwaysPacked = 1000;

    private IEnumerable<int> OrdersAsGiven => Enumerable.Range(0, loads.OrderCount);

    private IEnumerable<int> LargestFirst =>
        OrdersAsGiven.OrderByDescending(order => loads.Fullness(loads.Sum([]), order));

    /// <summary>Gives each order its own batch.</summary>
    public int[][] SingleOrder() => [.. OrdersAsGiven.Select(order => new[] { order })];

    /// <summary>Puts each order in a random batch that has room, among as many batches as there are orders.</summary>
    public int[][] RandomBatch(Rng random)
    {
        var batches = OrdersAsGiven.Select(_ => NewBatch()).ToArray();
        int[] orders = [.. OrdersAsGiven];
        random.Shuffle<int>(orders);
        int packedCount = 0;
        for (; packedCount < orders.Length && MayContinue(packedCount); packedCount++)
        {
            int order = orders[packedCount];

            // At least one batch is still empty, so this loop ends.
            PackedBatch batch;
            do
            {
                batch = batches[random.Next(batches.Length)];
            }
            while (!loads.Fits(batch.Load, order));

            Add(order, batch);
        }

        return Complete(batches.Where(batch => batch.Orders.Count > 0), orders[packedCount..]);
    }

    public int[][] FirstFitDecreasing() => Pack([.. LargestFirst], usesBestFit: false);

    public int[][] BestFit() => Pack([.. OrdersAsGiven], usesBestFit: true);

    public int[][] BestFitDecreasing() => Pack([.. LargestFirst], usesBestFit: true);

    // Puts each order in the fullest batch that has room for it (best fit), or in the first (first fit).
    private int[][] Pack(int[] orders, bool usesBestFit)
    {
        List<PackedBatch> batches = [];
        List<PackedBatch> batchesWithRoom = [];
        int packedCount = 0;
        for (; packedCount < orders.Length && MayContinue(packedCount); packedCount++)
        {
            int order = orders[packedCount];
            var fitting = batchesWithRoom.Where(batch => loads.Fits(batch.Load, order));
            var chosen = usesBestFit
                ? fitting.MaxBy(batch => loads.Fullness(batch.Load, order))
                : fitting.FirstOrDefault();
            if (chosen is null)
            {
                chosen = NewBatch();
                batches.Add(chosen);
                batchesWithRoom.Add(chosen);
            }

            Add(order, chosen);
            if (!loads.HasRoom(chosen.Load))
            {
                batchesWithRoom.Remove(chosen);
            }
        }

        return Complete(batches, orders[packedCount..]);
    }

    private bool MayContinue(int packedCount) => packedCount < OrdersAlwaysPacked || !deadline.HasPassed;

    // Adds new batches for the orders that there was no time to pack.
    private int[][] Complete(IEnumerable<PackedBatch> batches, int[] unpacked)
    {
        if (unpacked.Length > 0)
        {
            warn(Invariant($"Time ran out during the initial batching, so its last {unpacked.Length:N0} orders ")
                + "were batched first come, first served.");
        }

        return [.. batches.Select(batch => batch.Orders.ToArray()), .. FirstCome.Fill(loads, unpacked)];
    }

    private PackedBatch NewBatch() => new([], loads.Sum([]));

    private void Add(int order, PackedBatch batch)
    {
        batch.Orders.Add(order);
        loads.Add(batch.Load, order);
    }

    /// <summary>A batch that is being filled: its orders, and their total load by measure.</summary>
    private sealed record PackedBatch(List<int> Orders, long[] Load);
}
