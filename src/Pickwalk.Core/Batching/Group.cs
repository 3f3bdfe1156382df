using System.Diagnostics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Pickwalk.Preparation;
using Pickwalk.Routing;
using Pickwalk.Support;

namespace Pickwalk.Batching;

/// <summary>
/// A few batches that are searched together, and may be overloaded meanwhile. Each order that may move has a slot, and after
/// those each batch has one for its free space. So every move is an exchange of two slots: an order that trades places with
/// free space simply changes batch.
/// </summary>
internal sealed class Group
{
    private readonly Loads loads;
    private readonly IBatchCosts costs;
    private readonly int[] orders;
    private readonly int[] batchOfSlot;
    private readonly int[][] pinned;
    private readonly List<int>[] slotsOfBatch;
    private readonly long[] batchCosts;
    private readonly long[] batchLoads;
    private readonly int[] overloadedBatches;
    private readonly List<int> scratch = [];

    public Group(int[][] batches, Loads loads, IBatchCosts costs, Rng random)
    {
        this.loads = loads;
        this.costs = costs;
        pinned = new int[batches.Length][];
        slotsOfBatch = new List<int>[batches.Length];
        batchCosts = Array.ConvertAll(batches, batch => costs.Cost(batch));
        batchLoads = new long[batches.Length * Measures];
        overloadedBatches = new int[Measures];
        Cost = batchCosts.Sum();

        // With very large carts, only a random share of each batch can be candidates.
        int size = batches.Sum(batch => batch.Length);
        List<int> movable = [], homes = [];
        foreach (var (index, batch) in batches.Index())
        {
            int[] shuffled = [.. batch];
            random.Shuffle<int>(shuffled);
            int free = size <= IBatchCosts.MostCandidates ? batch.Length : Math.Min(batch.Length, IBatchCosts.MostCandidates / batches.Length);
            pinned[index] = shuffled[free..];
            slotsOfBatch[index] = [.. Enumerable.Range(movable.Count, free)];
            movable.AddRange(shuffled.AsSpan(0, free));
            homes.AddRange(Enumerable.Repeat(index, free));
            Array.ForEach(batch, order => loads.Add(batchLoads.AsSpan(index * Measures, Measures), order));
        }

        for (int i = 0; i < batchLoads.Length; i++)
        {
            overloadedBatches[i % Measures] += batchLoads[i] > Limit(i % Measures) ? 1 : 0;
        }

        orders = [.. movable];
        batchOfSlot = [.. homes, .. Enumerable.Range(0, batches.Length)];
    }

    /// <summary>The orders that may move, by slot.</summary>
    public ReadOnlySpan<int> Orders => orders;

    public ReadOnlySpan<int> BatchOfSlot => batchOfSlot;

    public int Slots => batchOfSlot.Length;

    public int Batches => pinned.Length;

    public int Measures => loads.Limits.Length;

    public long Cost { get; private set; }

    public bool Fits => !overloadedBatches.AsSpan().ContainsAnyExcept(0);

    public int OverloadedBatches(int measure) => overloadedBatches[measure];

    public long CostOf(int batch) => batchCosts[batch];

    public int FreeSpaceOf(int batch) => orders.Length + batch;

    public bool IsFreeSpace(int slot) => slot >= orders.Length;

    /// <summary>The slots of a batch's orders.</summary>
    public ReadOnlySpan<int> SlotsOf(int batch) => CollectionsMarshal.AsSpan(slotsOfBatch[batch]);

    public long Limit(int measure) => loads.Limits[measure];

    /// <summary>What a batch can still take; negative if it is overloaded.</summary>
    public long Room(int batch, int measure) => Limit(measure) - batchLoads[(batch * Measures) + measure];

    public long LoadOf(int slot, int measure) => IsFreeSpace(slot) ? 0 : loads.Of(orders[slot])[measure];

    /// <summary>The orders of a slot's batch if another slot took its place. Valid until the next call.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public ReadOnlySpan<int> BatchAfter(int leaving, int entering)
    {
        int batch = batchOfSlot[leaving];
        CollectionsMarshal.SetCount(scratch, pinned[batch].Length + slotsOfBatch[batch].Count + 1);
        var result = CollectionsMarshal.AsSpan(scratch);
        pinned[batch].CopyTo(result);
        int count = pinned[batch].Length;
        foreach (int slot in SlotsOf(batch))
        {
            result[count] = orders[slot];
            count += slot == leaving ? 0 : 1;
        }

        if (!IsFreeSpace(entering))
        {
            result[count++] = orders[entering];
        }

        return result[..count];
    }

    /// <summary>Exchanges two slots of different batches, given what those batches then cost.</summary>
    public void Exchange(int a, int b, long costOfBatchOfA, long costOfBatchOfB)
    {
        int batchOfA = batchOfSlot[a], batchOfB = batchOfSlot[b];
        Replace(batchOfA, a, b, costOfBatchOfA);
        Replace(batchOfB, b, a, costOfBatchOfB);
        Debug.Assert(Cost == BatchesFor(batchOfSlot).Sum(batch => costs.Cost(batch)), "The running cost has drifted.");
    }

    /// <summary>The batches, less the empty ones, for an earlier copy of <see cref="BatchOfSlot"/>.</summary>
    public int[][] BatchesFor(int[] assignment)
    {
        var batches = Array.ConvertAll(pinned, fixedOrders => new List<int>(fixedOrders));
        for (int slot = 0; slot < orders.Length; slot++)
        {
            batches[assignment[slot]].Add(orders[slot]);
        }

        return [.. batches.Where(batch => batch.Count > 0).Select(batch => batch.ToArray())];
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Replace(int batch, int leaving, int entering, long cost)
    {
        slotsOfBatch[batch].Remove(leaving);
        if (!IsFreeSpace(entering))
        {
            slotsOfBatch[batch].Add(entering);
            batchOfSlot[entering] = batch;
        }

        Cost += cost - batchCosts[batch];
        batchCosts[batch] = cost;
        for (int measure = 0; measure < Measures; measure++)
        {
            overloadedBatches[measure] -= Room(batch, measure) < 0 ? 1 : 0;
            batchLoads[(batch * Measures) + measure] += LoadOf(entering, measure) - LoadOf(leaving, measure);
            overloadedBatches[measure] += Room(batch, measure) < 0 ? 1 : 0;
        }
    }
}
