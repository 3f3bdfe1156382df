using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Pickwalk.Routing;
using Pickwalk.Waves;

namespace Pickwalk.Batching;

/// <summary>
/// The batches that one annealing run works on: a whole wave, or a part of a large one. Their orders are called members
/// and are numbered from 0, so that a run's arrays need no entries for the rest of the wave.
/// </summary>
internal sealed class Subproblem
{
    public const int NoMember = -1;

    private readonly Loads loads;
    private readonly int[] orderOfMember;
    private readonly int[] batchOfMember;
    private readonly List<int>[] membersOfBatch;
    private int overloadedCount;

    /// <param name="batches">The batches, which the subproblem changes.</param>
    /// <param name="emptyBatches">How many empty batches to add, so that moves can open new ones.</param>
    /// <param name="surplusBatches">How many batches may become empty.</param>
    /// <param name="loads">The orders' loads and the carts' capacities.</param>
    /// <param name="evaluator">Creates the empty batches.</param>
    public Subproblem(
        AnnealingBatch[] batches, int emptyBatches, int surplusBatches, Loads loads, ICostEvaluator evaluator)
    {
        this.loads = loads;
        SurplusBatches = surplusBatches;
        var empty = Enumerable.Range(0, emptyBatches).Select(_ => new AnnealingBatch(evaluator.Evaluate([]), loads));
        Batches = [.. batches, .. empty];
        orderOfMember = [.. Batches.SelectMany(batch => batch.Batch.Orders)];
        batchOfMember = new int[orderOfMember.Length];
        membersOfBatch = new List<int>[Batches.Length];
        int firstMember = 0;
        for (int batch = 0; batch < Batches.Length; batch++)
        {
            int count = Batches[batch].Batch.Orders.Count;
            membersOfBatch[batch] = [.. Enumerable.Range(firstMember, count)];
            batchOfMember.AsSpan(firstMember, count).Fill(batch);
            firstMember += count;
        }

        Cost = Batches.Sum(batch => batch.Batch.Cost);
        overloadedCount = Batches.Count(batch => !batch.FitsCart);
    }

    public Loads Loads => loads;

    public AnnealingBatch[] Batches { get; }

    /// <summary>For each member, its order's number in the wave.</summary>
    public ReadOnlySpan<int> Orders => orderOfMember;

    /// <summary>
    /// How many more batches may become empty. Opening a batch again costs a whole tour, which annealing almost never
    /// accepts, so the number of batches must not fall below what the total load needs.
    /// </summary>
    public int SurplusBatches { get; private set; }

    /// <summary>The sum of the batches' costs, without penalties.</summary>
    public long Cost { get; private set; }

    /// <summary>Whether no batch is overloaded.</summary>
    public bool IsFeasible => overloadedCount == 0;

    public int OrderOf(int member) => member == NoMember ? SearchBatch.NoOrder : orderOfMember[member];

    public int BatchOf(int member) => batchOfMember[member];

    public ReadOnlySpan<int> MembersOf(int batch) => CollectionsMarshal.AsSpan(membersOfBatch[batch]);

    /// <summary>
    /// Replaces a batch by its changed version, which one member has left and another has entered. Either may be
    /// <see cref="NoMember"/>. Returns the replaced object, for reuse.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public SearchBatch Replace(int batch, int removedMember, int addedMember, SearchBatch changed)
    {
        membersOfBatch[batch].Remove(removedMember);
        if (addedMember != NoMember)
        {
            membersOfBatch[batch].Add(addedMember);
            batchOfMember[addedMember] = batch;
        }

        var state = Batches[batch];
        var replaced = state.Batch;
        overloadedCount -= state.FitsCart ? 0 : 1;
        loads.Remove(state.Load, OrderOf(removedMember));
        loads.Add(state.Load, OrderOf(addedMember));
        state.Batch = changed;
        overloadedCount += state.FitsCart ? 0 : 1;
        SurplusBatches += Math.Sign(changed.Orders.Count) - Math.Sign(replaced.Orders.Count);
        Cost += changed.Cost - replaced.Cost;
        return replaced;
    }
}
