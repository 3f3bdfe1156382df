using Pickwalk.Routing;
using Pickwalk.Waves;

namespace Pickwalk.Batching;

/// <summary>
/// Makes feasible batches from ones that may be overloaded or have no cart, so that a search can stop at any time.
/// </summary>
internal sealed class Repair
{
    // The unassigned orders share this many evaluations of an insertion, but each gets at least the minimum.
    private const int TotalInsertionTrials = 40_000;
    private const int MinInsertionTrials = 4;

    // For each trial, up to this many batches are tested for room.
    private const int BatchesTestedPerTrial = 16;

    // The number of orders that are compared for each removal from an overloaded batch.
    private const int RemovalCandidates = 16;

    private readonly Loads loads;
    private readonly ICostEvaluator evaluator;
    private readonly List<AnnealingBatch> batches;
    private readonly List<int> unassignedOrders = [];

    // For each kind of cart, how many more batches may use it.
    private readonly int[] spareTrips;
    private readonly SearchBatch emptyBatch;
    private readonly SearchBatch scratch = new();

    private Repair(IEnumerable<SearchBatch> original, Loads loads, ICostEvaluator evaluator)
    {
        this.loads = loads;
        this.evaluator = evaluator;
        emptyBatch = evaluator.Evaluate([]);
        batches = [.. original.Where(HasOrders).Select(batch => new AnnealingBatch(batch, loads))];
        spareTrips = CartChoice.SpareTrips(loads, batches.Select(batch => batch.Batch));
    }

    private IEnumerable<int> AvailableCarts =>
        Enumerable.Range(0, spareTrips.Length).Where(cart => spareTrips[cart] > 0);

    /// <summary>
    /// Gives each batch a cart, removes orders from overloaded batches, and inserts each of those orders where it adds
    /// least. The given batches are not changed.
    /// </summary>
    /// <returns>Feasible batches, some of which may be empty; or null if the carts have too few trips.</returns>
    public static List<SearchBatch>? Of(IEnumerable<SearchBatch> batches, Loads loads, ICostEvaluator evaluator)
    {
        var repair = new Repair(batches, loads, evaluator);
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
            batch.Batch.Cost = evaluator.CostWith(batch.Batch, cart);
            spareTrips[cart]--;
        }

        batches.RemoveAll(batch => batch.Batch.Cart == Loads.AnyCart);
    }

    private void RemoveOverload(AnnealingBatch batch)
    {
        int cart = batch.Batch.Cart;
        while (!batch.FitsCart)
        {
            // Half of an order's cost alone estimates what it will add to another batch.
            int order = batch.Batch.Orders
                .Where(order => loads.Relieves(cart, batch.Load, order))
                .Take(RemovalCandidates)
                .MinBy(order => (CostAlone(order) / 2) + CostChange(batch.Batch, order, SearchBatch.NoOrder));
            batch.Batch = Changed(batch.Batch, order, SearchBatch.NoOrder);
            loads.Remove(batch.Load, order);
            unassignedOrders.Add(order);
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
        foreach (int order in unassignedOrders.OrderByDescending(CostAlone))
        {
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

    private SearchBatch Changed(SearchBatch batch, int leaving, int entering)
    {
        var changed = new SearchBatch();
        evaluator.Change(batch, leaving, entering, changed);
        return changed;
    }

    private long CostChange(SearchBatch batch, int leaving, int entering)
    {
        evaluator.Change(batch, leaving, entering, scratch);
        return scratch.Cost - batch.Cost;
    }

    private long CostAlone(int order) => CostChange(emptyBatch, SearchBatch.NoOrder, order);
}
