using Pickwalk.Support;
using Pickwalk.Waves;
using static System.FormattableString;

namespace Pickwalk.Batching;

/// <summary>The initial batchings of Wu, Cheng and Liu (2022, section 4.1), which look at loads alone.</summary>
internal sealed class InitialPacking(Loads loads, Deadline deadline, Action<string> warn)
{
    // Smaller waves are packed in full even past the deadline, since that takes no time to speak of.
    private const int OrdersAlwaysPacked = 1000;

    private IEnumerable<int> AsGiven => Enumerable.Range(0, loads.OrderCount);

    private IEnumerable<int> LargestFirst => AsGiven.OrderByDescending(order => loads.Fullness(loads.Sum([]), order));

    public int[][] SingleOrder() => [.. AsGiven.Select(order => new[] { order })];

    public int[][] RandomBatch(Rng random)
    {
        var bins = AsGiven.Select(_ => new Bin([], loads.Sum([]))).ToArray();
        int[] orders = [.. AsGiven];
        random.Shuffle<int>(orders);
        foreach (int order in orders)
        {
            // A cart is always still empty, so this ends.
            Bin bin;
            while (!loads.Fits((bin = bins[random.Next(bins.Length)]).Load, order))
            {
            }

            Put(order, bin);
        }

        return [.. bins.Where(bin => bin.Orders.Count > 0).Select(bin => bin.Orders.ToArray())];
    }

    public int[][] FirstFitDecreasing() => Pack([.. LargestFirst], tightest: false);

    public int[][] BestFit() => Pack([.. AsGiven], tightest: true);

    public int[][] BestFitDecreasing() => Pack([.. LargestFirst], tightest: true);

    // Past the deadline, the remaining orders fill new carts as they come.
    private int[][] Pack(int[] orders, bool tightest)
    {
        List<Bin> bins = [], open = [];
        int packed = 0;
        for (; packed < orders.Length && (packed < OrdersAlwaysPacked || !deadline.HasPassed); packed++)
        {
            int order = orders[packed];
            var fitting = open.Where(bin => loads.Fits(bin.Load, order));
            var chosen = tightest ? fitting.MaxBy(bin => loads.Fullness(bin.Load, order)) : fitting.FirstOrDefault();
            if (chosen is null)
            {
                bins.Add(chosen = new Bin([], loads.Sum([])));
                open.Add(chosen);
            }

            Put(order, chosen);
            if (!loads.HasRoom(chosen.Load))
            {
                open.Remove(chosen);
            }
        }

        if (packed < orders.Length)
        {
            int left = orders.Length - packed;
            warn(Invariant($"Time ran out during the initial batching, so its last {left:N0} orders filled new carts as they came."));
        }

        return [.. bins.Select(bin => bin.Orders.ToArray()), .. FirstCome.Fill(loads, orders[packed..])];
    }

    private void Put(int order, Bin bin)
    {
        bin.Orders.Add(order);
        loads.Add(bin.Load, order);
    }

    private sealed record Bin(List<int> Orders, long[] Load);
}
