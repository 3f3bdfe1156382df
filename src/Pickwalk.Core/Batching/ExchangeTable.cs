using System.Numerics;
using System.Runtime.CompilerServices;
using Pickwalk.Routing;

namespace Pickwalk.Batching;

/// <summary>What every exchange in a <see cref="Group"/> would do to the walking distance, as far as it is known.</summary>
/// <remarks>
/// A slot's row says what each order would add to the slot's batch once the slot has left it, and takes one call of
/// <see cref="IBatchCosts.ExtraCosts"/>. Two rows price an exchange. When a batch changes, its rows go stale, but stay in use as
/// estimates until their slot's next turn; so a step computes one row at most.
/// </remarks>
internal sealed class ExchangeTable
{
    private readonly Group group;
    private readonly IBatchCosts costs;
    private readonly int stride;
    private readonly float[] rows;

    // The transpose of rows, so that a slot's column can be read as vectors too.
    private readonly float[] columns;

    // What a slot adds to its own batch. Minus infinity before it has a row, which rules its exchanges out.
    private readonly float[] own;
    private readonly bool[] isFresh;
    private readonly float[] spare;
    private readonly int[] skips = new int[1024];
    private static readonly int Lazy = (int)Support.Knob.Of("LAZY", 0);

    public ExchangeTable(Group group, IBatchCosts costs)
    {
        this.group = group;
        this.costs = costs;
        stride = Padded(group.Slots);
        rows = new float[stride * group.Slots];
        columns = new float[stride * group.Slots];
        own = new float[stride];
        Array.Fill(own, float.NegativeInfinity);
        isFresh = new bool[group.Slots];
        spare = new float[stride];
        costs.SetCandidates(group.Orders);
    }

    /// <summary>A number of slots, rounded up to whole vectors of any width.</summary>
    public static int Padded(int slots) => (slots + 15) & ~15;

    /// <summary>Writes the change in distance for exchanging a slot with each other one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Price(int slot, Span<float> changes)
    {
        if (!isFresh[slot] && (float.IsInfinity(own[slot]) || ++skips[slot] > Lazy))
        {
            costs.ExtraCosts(group.BatchAfter(slot, group.FreeSpaceOf(0)), Row(slot));
            own[slot] = Row(slot)[slot];
            isFresh[slot] = true;
            skips[slot] = 0;
            Mirror(slot);
        }

        var saved = new Vector<float>(own[slot]);
        ReadOnlySpan<float> row = Row(slot), column = columns.AsSpan(slot * stride, stride);
        for (int other = 0; other < stride; other += Vector<float>.Count)
        {
            (new Vector<float>(row[other..]) + new Vector<float>(column[other..]) - saved - new Vector<float>(own, other)).CopyTo(changes[other..]);
        }
    }

    /// <summary>Replaces an estimate by the truth: what a slot's batch costs with another slot in its place.</summary>
    public void Correct(int leaving, int entering, long cost)
    {
        float change = cost - group.CostOf(group.BatchOfSlot[leaving]);
        if (group.IsFreeSpace(entering))
        {
            own[leaving] = -change;
        }
        else
        {
            rows[(leaving * stride) + entering] = columns[(entering * stride) + leaving] = change + own[leaving];
        }
    }

    /// <summary>Follows an exchange that is about to be made. A slot that enters a batch inherits the row of the one that leaves.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Exchange(int a, int b, long costOfBatchOfA, long costOfBatchOfB)
    {
        int batchOfA = group.BatchOfSlot[a], batchOfB = group.BatchOfSlot[b];
        (bool IsFresh, float Own) fromA = (isFresh[a], own[a] + costOfBatchOfA - group.CostOf(batchOfA));
        (bool IsFresh, float Own) fromB = (isFresh[b], own[b] + costOfBatchOfB - group.CostOf(batchOfB));
        MarkStale(batchOfA);
        MarkStale(batchOfB);
        Row(b).CopyTo(spare);
        Inherit(b, batchOfA, Row(a), fromA);
        Inherit(a, batchOfB, spare, fromB);
    }

    private void Inherit(int entering, int batch, ReadOnlySpan<float> row, (bool IsFresh, float Own) from)
    {
        int heir = group.IsFreeSpace(entering) ? group.FreeSpaceOf(batch) : entering;
        row.CopyTo(Row(heir));
        (isFresh[heir], own[heir]) = (from.IsFresh, group.IsFreeSpace(heir) ? 0 : from.Own);
        Mirror(heir);
    }

    private void MarkStale(int batch)
    {
        isFresh[group.FreeSpaceOf(batch)] = false;
        foreach (int slot in group.SlotsOf(batch))
        {
            isFresh[slot] = false;
        }
    }

    private Span<float> Row(int slot) => rows.AsSpan(slot * stride, stride);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Mirror(int slot)
    {
        var row = Row(slot)[..group.Orders.Length];
        var target = columns;
        for (int order = 0, at = slot, step = stride; order < row.Length; order++, at += step)
        {
            target[at] = row[order];
        }
    }
}
