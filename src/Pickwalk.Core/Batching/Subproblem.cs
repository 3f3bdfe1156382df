using System.Diagnostics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Pickwalk.Routing;
using Pickwalk.Waves;

namespace Pickwalk.Batching;

/// <summary>Batches that are searched together. Their orders are its members, and are numbered from 0.</summary>
internal sealed class Subproblem
{
    public const int NoMember = -1;

    private readonly Loads loads;
    private readonly int[] orders;
    private readonly int[] batchOfMember;
    private readonly List<int>[] membersOfBatch;
    private int overloaded;

    /// <summary>Takes some batches, and adds some empty ones.</summary>
    public Subproblem(AnnealingBatch[] batches, int empty, int surplus, Loads loads, ICostEvaluator costs)
    {
        (Surplus, this.loads) = (surplus, loads);
        Batches = batches = [.. batches, .. Enumerable.Range(0, empty).Select(_ => new AnnealingBatch(costs.Evaluate([]), loads))];
        orders = [.. batches.SelectMany(batch => batch.Batch.Orders)];
        batchOfMember = new int[orders.Length];
        membersOfBatch = new List<int>[batches.Length];
        for (int batch = 0, first = 0; batch < batches.Length; first += membersOfBatch[batch++].Count)
        {
            membersOfBatch[batch] = [.. Enumerable.Range(first, batches[batch].Batch.Orders.Count)];
            batchOfMember.AsSpan(first, membersOfBatch[batch].Count).Fill(batch);
        }

        Cost = batches.Sum(batch => batch.Batch.Cost);
        overloaded = batches.Count(batch => !batch.Fits);
    }

    public AnnealingBatch[] Batches { get; }

    /// <summary>The members' orders.</summary>
    public ReadOnlySpan<int> Orders => orders;

    /// <summary>How many more batches may be emptied. Opening one again takes a whole tour, which annealing hardly ever pays.</summary>
    public int Surplus { get; private set; }

    public long Cost { get; private set; }

    public bool Fits => overloaded == 0;

    public int OrderOf(int member) => member == NoMember ? SearchBatch.NoOrder : orders[member];

    public int BatchOf(int member) => batchOfMember[member];

    public ReadOnlySpan<int> MembersOf(int batch) => CollectionsMarshal.AsSpan(membersOfBatch[batch]);

    /// <summary>Gives a batch the trip that it has with one member less and one more, and returns its old trip for reuse.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public SearchBatch Replace(int batch, int leaving, int entering, SearchBatch trip)
    {
        membersOfBatch[batch].Remove(leaving);
        if (entering != NoMember)
        {
            membersOfBatch[batch].Add(entering);
            batchOfMember[entering] = batch;
        }

        var open = Batches[batch];
        overloaded -= open.Fits ? 0 : 1;
        loads.Remove(open.Load, OrderOf(leaving));
        loads.Add(open.Load, OrderOf(entering));
        Surplus += Math.Sign(trip.Orders.Count) - Math.Sign(open.Batch.Orders.Count);
        Cost += trip.Cost - open.Batch.Cost;
        (open.Batch, trip) = (trip, open.Batch);
        overloaded += open.Fits ? 0 : 1;
        Debug.Assert(open.Load.SequenceEqual(loads.Sum(open.Batch.Orders)), "The running load has drifted.");
        return trip;
    }
}
