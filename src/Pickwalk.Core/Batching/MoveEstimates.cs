using System.Buffers;
using System.Numerics;
using System.Runtime.CompilerServices;
using Pickwalk.Routing;
using Pickwalk.Support;

namespace Pickwalk.Batching;

/// <summary>
/// What each member of a <see cref="Subproblem"/> would add to each of its batches, and what its own batch would save without it.
/// A batch's estimates stay in use until its cost has moved by enough to pay for new ones.
/// </summary>
internal sealed class MoveEstimates : IDisposable
{
    // In mean costs of an order. New estimates take longer with more parts, so they are put off for longer, and the more so once the
    // table has outgrown the processor's cache.
    private const float DriftPerPart = 0.0007f;
    private const float PartsInCache = 1000;
    private const int SavingsPerChange = 32;

    private readonly Subproblem group;
    private readonly ICostEvaluator costs;
    private readonly Deadline deadline;
    private readonly CostComponents parts;
    private readonly int stride;
    private readonly float mostDrift;

    // By part and batch.
    private readonly float[] extras;
    private readonly float[] column;
    private readonly float[] savings;
    private readonly float[] drift;
    private readonly int[] changes;
    private readonly SearchBatch scratch = new();

    /// <param name="group">The batches.</param>
    /// <param name="costs">What they cost.</param>
    /// <param name="scale">The cost of a typical order.</param>
    /// <param name="deadline">Past it, the estimates are left unfinished.</param>
    public MoveEstimates(Subproblem group, ICostEvaluator costs, double scale, Deadline deadline)
    {
        (this.group, this.costs, this.deadline) = (group, costs, deadline);
        parts = costs.SetCandidates(group.Orders);
        stride = Floats.Padded(group.Batches.Length);
        mostDrift = (float)scale * DriftPerPart * parts.Count * Math.Max(1, parts.Count / PartsInCache);
        extras = ArrayPool<float>.Shared.Rent(parts.Count * stride);
        extras.AsSpan(0, parts.Count * stride).Fill(float.PositiveInfinity);
        column = new float[parts.Count];
        savings = new float[group.Orders.Length];
        drift = new float[group.Batches.Length];
        changes = new int[group.Batches.Length];
        for (int batch = 0; batch < group.Batches.Length && !deadline.HasPassed; batch++)
        {
            RenewExtras(batch);
            RenewSavings(batch);
        }
    }

    public int PartsOf(int member) => parts.OfCandidate[member].Length;

    public float Saving(int member) => savings[member];

    /// <summary>Writes what a member would add to each batch; infinity for its own, and beyond the last.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Extras(int member, Span<float> byBatch)
    {
        byBatch.Clear();
        byBatch[group.BatchOf(member)] = float.PositiveInfinity;
        var sums = Floats.Vectors(byBatch);
        foreach (int part in parts.OfCandidate[member])
        {
            ReadOnlySpan<Vector<float>> row = Floats.Vectors(extras.AsSpan(part * stride, stride));
            for (int i = 0; i < sums.Length; i++)
            {
                sums[i] += row[i];
            }
        }
    }

    /// <summary>Writes the change in cost if a member trades places with each member of a batch; infinity beyond the last.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Swaps(int member, int target, Span<float> byPartner)
    {
        int home = group.BatchOf(member);
        float ownHalf = Extra(member, target) - savings[member];
        var partners = group.MembersOf(target);
        for (int i = 0; i < byPartner.Length; i++)
        {
            byPartner[i] = i < partners.Length ? ownHalf + Extra(partners[i], home) - savings[partners[i]] : float.PositiveInfinity;
        }
    }

    /// <summary>Follows a change to a batch's cost.</summary>
    public void Update(int batch, long change)
    {
        // Changes that cost nothing add up too.
        drift[batch] += Math.Abs(change) + (mostDrift / 32);
        if (drift[batch] >= mostDrift)
        {
            RenewExtras(batch);
        }

        if (++changes[batch] * SavingsPerChange >= group.MembersOf(batch).Length)
        {
            RenewSavings(batch);
        }
    }

    public void Dispose() => ArrayPool<float>.Shared.Return(extras);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private float Extra(int member, int batch)
    {
        var (table, step) = (extras, stride);
        float sum = 0;
        foreach (int part in parts.OfCandidate[member])
        {
            sum += table[(part * step) + batch];
        }

        return sum;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void RenewExtras(int batch)
    {
        drift[batch] = 0;
        float[] source = column, target = extras;
        costs.ExtraCosts(group.Batches[batch].Batch, source);
        for (int part = 0, at = batch, step = stride; part < source.Length; part++, at += step)
        {
            target[at] = source[part];
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void RenewSavings(int batch)
    {
        changes[batch] = 0;
        var trip = group.Batches[batch].Batch;
        var members = group.MembersOf(batch);
        for (int i = 0; i < members.Length && (i < SavingsPerChange || !deadline.HasPassed); i++)
        {
            costs.Change(trip, group.OrderOf(members[i]), SearchBatch.NoOrder, scratch);
            savings[members[i]] = trip.Cost - scratch.Cost;
        }
    }
}
