using Pickwalk.Routing;
using Pickwalk.Support;
using Pickwalk.Waves;

namespace Pickwalk.Batching;

/// <summary>
/// Makes feasible batches from ones that may be overloaded or have no cart, so that a search can stop at any time.
/// </summary>
internal sealed class Repair
{
    // A trial evaluates inserting one order into one batch. This many trials are divided among the unassigned orders,
    // but each order gets at least the minimum.
    private const int TotalInsertionTrials = 40_000;
    private const int MinInsertionTrials = 4;

    // For each trial, up to this many batches are tested for room.
    private const int BatchesTestedPerTrial = 16;

    // The number of orders that are compared for each removal from an overloaded batch.
    private const int RemovalCandidates = 16;

    // A search ends with a repair, so some work is allowed after the deadline: evaluations of this many orders in all.
    private const long WorkAllowedAfterDeadline = 1_000_000;

    private readonly Deadline? deadline;
    private readonly Loads loads;
    private readonly ICostEvaluator evaluator;
    private readonly List<AnnealingBatch> batches;
    private readonly List<int> unassignedOrders = [];

    // For each kind of cart, how many more batches may use it.
    private readonly int[] spareTrips;
    private readonly SearchBatch emptyBatch;
    private readonly SearchBatch scratch = new();
    private long work;

    private Repair(IEnumerable<SearchBatch> original, Loads loads, ICostEvaluator evaluator, Deadline? deadline)
    {
        this.deadline = deadline;
        this.loads = loads;
        this.evaluator = evaluator;
        emptyBatch = evaluator.Evaluate([]);
        batches = [.. original.Where(HasOrders).Select(batch => new AnnealingBatch(batch, loads))];
        spareTrips = CartChoice.SpareTrips(loads, batches.Select(batch => batch.Batch));
    }

    private bool IsOutOfTime => work > WorkAllowedAfterDeadline && deadline is { HasPassed: true };

    private IEnumerable<int> AvailableCarts =>
        Enumerable.Range(0, spareTrips.Length).Where(cart => spareTrips[cart] > 0);

    /// <summary>
    /// Gives each batch a cart, removes orders from overloaded batches, and inserts each of those orders where it adds
    /// the least cost. The given batches are not changed. If much work is left after the deadline, the rest is packed
    /// by load alone.
    /// </summary>
    /// <returns>
    /// Feasible batches, some of which may be empty; or null if the limits on the carts' trips are too low.
    /// </returns>
    public static List<SearchBatch>? MakeFeasible(
        IEnumerable<SearchBatch> batches, Loads loads, ICostEvaluator evaluator, Deadline? deadline = null)
    {
        var repair = new Repair(batches, loads, evaluator, deadline);
        if (loads.ChoosesCarts)
        {
            repair.AssignCarts();
        }

        repair.batches.ForEach(repair.RemoveOverload);
        return repair.TryInsertUnassignedOrders() ? repair.batches.ConvertAll(batch => batch.Batch) : null;
    }

    private static bool HasOrders(SearchBatch batch) => batch.Orders.Count > 0;

    // The fullest batches choose first. Each takes the first cart that holds it, or else the one it overloads least.
    private void AssignCarts()
    {
        var fullestFirst = batches
            .Where(batch => batch.Batch.Cart == Loads.AnyCart)
            .OrderByDescending(batch => loads.Fullness(batch.Load, SearchBatch.NoOrder))
            .ToList();
        foreach (var batch in fullestFirst)
        {
            int cart = AvailableCarts
                .OrderBy(cart => Math.Max(1, loads.Fullness(batch.Load, SearchBatch.NoOrder, cart)))
                .FirstOrDefault(Loads.AnyCart);
            if (cart == Loads.AnyCart)
            {
                unassignedOrders.AddRange(batch.Batch.Orders);
                continue;
            }

            batch.Batch = batch.Batch.Copy(cart);
            batch.Batch.Cost = evaluator.CostWithCart(batch.Batch, cart);
            spareTrips[cart]--;
        }

        batches.RemoveAll(batch => batch.Batch.Cart == Loads.AnyCart);
    }

    private void RemoveOverload(AnnealingBatch batch)
    {
        int cart = batch.Batch.Cart;
        while (!batch.FitsCart && !IsOutOfTime)
        {
            // The cost that an order will add to another batch is estimated as half the cost of picking it alone.
            int order = batch.Batch.Orders
                .Where(order => loads.Relieves(cart, batch.Load, order))
                .Take(RemovalCandidates)
                .MinBy(order => (CostAlone(order) / 2) + CostChange(batch.Batch, order, SearchBatch.NoOrder));
            batch.Batch = Changed(batch.Batch, order, SearchBatch.NoOrder);
            loads.Remove(batch.Load, order);
            unassignedOrders.Add(order);
        }

        if (!batch.FitsCart)
        {
            int[] orders = [.. batch.Batch.Orders];
            Array.Clear(batch.Load);
            int keptCount = Fill(batch, orders);
            unassignedOrders.AddRange(orders[keptCount..]);
        }

        if (!HasOrders(batch.Batch) && cart != Loads.AnyCart)
        {
            spareTrips[cart]++;
        }
    }

    // Cheapest insertion, for the most expensive order first.
    private bool TryInsertUnassignedOrders()
    {
        LinkedList<AnnealingBatch> batchesWithRoom = new(
            batches.Where(batch => HasOrders(batch.Batch) && loads.HasRoom(batch.Load, batch.Batch.Cart)));
        int trials = Math.Max(MinInsertionTrials, TotalInsertionTrials / Math.Max(1, unassignedOrders.Count));
        int[] orders = [.. IsOutOfTime ? unassignedOrders : unassignedOrders.OrderByDescending(CostAlone).ToList()];
        foreach (var (index, order) in orders.Index())
        {
            if (IsOutOfTime)
            {
                return TryFillNewBatches([.. orders.Skip(index).OrderBy(loads.GroupOf)]);
            }

            var target = batchesWithRoom
                .Take(BatchesTestedPerTrial * trials)
                .Where(batch => loads.Fits(batch.Batch.Cart, batch.Load, order))
                .Take(trials)
                .MinBy(batch => CostChange(batch.Batch, SearchBatch.NoOrder, order));
            if (target is null)
            {
                target = OpenBatchFor(order);
                if (target is null)
                {
                    return false;
                }

                batchesWithRoom.AddFirst(target);
            }

            target.Batch = Changed(target.Batch, SearchBatch.NoOrder, order);
            loads.Add(target.Load, order);
            if (!loads.HasRoom(target.Load, target.Batch.Cart))
            {
                batchesWithRoom.Remove(target);
            }
        }

        return true;
    }

    private bool TryFillNewBatches(ReadOnlySpan<int> orders)
    {
        while (!orders.IsEmpty && OpenBatchFor(orders[0]) is { } batch)
        {
            orders = orders[Fill(batch, orders)..];
        }

        return orders.IsEmpty;
    }

    // Fills a batch, whose load must be zero, with orders until one does not fit. Returns how many it took.
    private int Fill(AnnealingBatch batch, ReadOnlySpan<int> orders)
    {
        int cart = batch.Batch.Cart;
        int count = 0;
        for (; count < orders.Length && loads.Fits(cart, batch.Load, orders[count]); count++)
        {
            loads.Add(batch.Load, orders[count]);
        }

        batch.Batch = evaluator.Evaluate(orders[..count]);
        batch.Batch.Cart = cart;
        batch.Batch.Cost = evaluator.CostWithCart(batch.Batch, cart);
        return count;
    }

    // Adds an empty batch on the available cart that has most room for the order. Returns null if none holds it.
    private AnnealingBatch? OpenBatchFor(int order)
    {
        int cart = AvailableCarts
            .Where(cart => loads.Holds(cart, loads.Of(order)))
            .OrderBy(cart => loads.Fullness(loads.Of(order), SearchBatch.NoOrder, cart))
            .FirstOrDefault(Loads.AnyCart);
        if (cart == Loads.AnyCart)
        {
            return null;
        }

        spareTrips[cart]--;
        var batch = new AnnealingBatch(loads.ChoosesCarts ? emptyBatch.Copy(cart) : emptyBatch, loads);
        batches.Add(batch);
        return batch;
    }

    private SearchBatch Changed(SearchBatch batch, int removedOrder, int addedOrder)
    {
        work += 1 + batch.Orders.Count;
        var changed = new SearchBatch();
        evaluator.Change(batch, removedOrder, addedOrder, changed);
        return changed;
    }

    private long CostChange(SearchBatch batch, int removedOrder, int addedOrder)
    {
        work += 1 + batch.Orders.Count;
        evaluator.Change(batch, removedOrder, addedOrder, scratch);
        return scratch.Cost - batch.Cost;
    }

    // The cost of a batch that has only this order.
    private long CostAlone(int order) => CostChange(emptyBatch, SearchBatch.NoOrder, order);
}
