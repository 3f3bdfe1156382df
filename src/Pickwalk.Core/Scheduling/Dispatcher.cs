using System.Runtime.CompilerServices;

namespace Pickwalk.Scheduling;

/// <summary>
/// Finds a sequence of batches with little lateness, fast enough to be called for each move of the search. This is
/// list scheduling: each batch in turn goes to the picker who is free first. At least one sequence always gives an
/// optimal schedule in this way.
/// </summary>
/// <param name="windows">The pickers' and the orders' times.</param>
/// <param name="batches">The caller may replace them between calls, on one thread. Some may be empty.</param>
internal sealed class Dispatcher(TimeWindows windows, TimedBatch[] batches)
{
    private const int MaxBatchesForAllSequences = 6;
    private const int MaxBatchesForBacktracking = 200;
    private const int MaxBacktracks = 200;

    // Sequences of batch indices. Only the first `batchCount` entries of each are batches with orders.
    private readonly int[] byDueTime =
        [.. Enumerable.Range(0, batches.Length).Order(Comparer<int>.Create((a, b) => CompareUrgency(batches, a, b)))];
    private readonly int[] trialSequence = new int[batches.Length], bestSequence = new int[batches.Length];

    private readonly PickerQueue pickers = new(windows.PickersFreeAt.Length);

    // The two backtracking searches keep their own times, since they have to undo changes. A batch's rank is its
    // position in byDueTime.
    private readonly long[] pickerFreeAt = new long[windows.PickersFreeAt.Length];
    private readonly long[] startOfRank = new long[batches.Length];
    private readonly PriorityQueue<int, long> unreleased = new(), released = new();
    private int batchCount, backtrackCount;
    private double bestLateness;

    /// <summary>The batches that have orders, in the sequence that the last <see cref="Dispatch"/> found.</summary>
    public ReadOnlySpan<int> Sequence => bestSequence.AsSpan(0, batchCount);

    /// <summary>Sequences the batches and returns their lateness. For a few batches it is the minimum.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Dispatch()
    {
        bool hasReleaseTimes = SortByDueTime();
        bestLateness = double.PositiveInfinity;
        KeepIfBetter(byDueTime);
        if (bestLateness > 0 && hasReleaseTimes)
        {
            KeepIfBetter(NonDelaySequence());
        }

        if (bestLateness > 0 && batchCount <= MaxBatchesForAllSequences)
        {
            byDueTime.CopyTo(trialSequence, 0);
            windows.PickersFreeAt.CopyTo(pickerFreeAt);
            TryAllSequences(fixedCount: 0, lateness: 0);
        }
        else if (bestLateness > 0
            && batchCount <= MaxBatchesForBacktracking
            && pickerFreeAt.Length > 1
            && MayAllBeOnTime())
        {
            backtrackCount = 0;
            windows.PickersFreeAt.CopyTo(pickerFreeAt);
            if (TryAssignOnTime(rank: 0))
            {
                byDueTime.CopyTo(trialSequence, 0);
                startOfRank.AsSpan(0, batchCount).Sort(trialSequence.AsSpan(0, batchCount));
                KeepIfBetter(trialSequence);
            }
        }

        return bestLateness;
    }

    /// <summary>Returns the lateness of a sequence.</summary>
    /// <param name="sequence">The indices of the batches, in the sequence in which pickers take them.</param>
    /// <param name="onStart">Is called with each batch's index, picker and start time.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Simulate(ReadOnlySpan<int> sequence, Action<int, int, long>? onStart = null)
    {
        pickers.Reset(windows.PickersFreeAt);
        double lateness = 0;
        foreach (int batch in sequence)
        {
            var (picker, freeAt) = pickers.FirstFree();
            long start = Math.Max(freeAt, batches[batch].Release);
            long finish = start + batches[batch].Duration;
            pickers.Occupy(picker, finish);
            lateness += windows.Lateness(batches[batch], finish);
            onStart?.Invoke(batch, picker, start);
        }

        return lateness;
    }

    // Among equally urgent batches the longest go first, so that the pickers finish at about the same time.
    private static int CompareUrgency(TimedBatch[] batches, int a, int b) =>
        batches[a].Due != batches[b].Due ? batches[a].Due.CompareTo(batches[b].Due)
        : batches[a].Priority != batches[b].Priority ? batches[b].Priority.CompareTo(batches[a].Priority)
        : batches[a].Duration != batches[b].Duration ? batches[b].Duration.CompareTo(batches[a].Duration)
        : a - b;

    // Insertion sort, since few batches change between calls. Returns whether any batch has a release time.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool SortByDueTime()
    {
        batchCount = 0;
        bool hasReleaseTimes = false;
        for (int next = 0; next < byDueTime.Length; next++)
        {
            int batch = byDueTime[next], position = next;
            for (; position > 0 && CompareUrgency(batches, batch, byDueTime[position - 1]) < 0; position--)
            {
                byDueTime[position] = byDueTime[position - 1];
            }

            byDueTime[position] = batch;
            batchCount += batches[batch].Due == TimedBatch.DueIfEmpty ? 0 : 1;
            hasReleaseTimes |= batches[batch].Release > 0;
        }

        return hasReleaseTimes;
    }

    private void KeepIfBetter(int[] sequence)
    {
        double lateness = Simulate(sequence.AsSpan(0, batchCount));
        if (lateness < bestLateness)
        {
            bestLateness = lateness;
            sequence.CopyTo(bestSequence, 0);
        }
    }

    // A free picker takes the most urgent batch that is released, and waits only if there is none.
    private int[] NonDelaySequence()
    {
        pickers.Reset(windows.PickersFreeAt);
        for (int rank = 0; rank < batchCount; rank++)
        {
            unreleased.Enqueue(rank, batches[byDueTime[rank]].Release);
        }

        for (int next = 0; next < batchCount; next++)
        {
            var (picker, now) = pickers.FirstFree();
            while (unreleased.TryPeek(out int rank, out long release) && (release <= now || released.Count == 0))
            {
                released.Enqueue(unreleased.Dequeue(), rank);
                now = Math.Max(now, release);
            }

            trialSequence[next] = byDueTime[released.Dequeue()];
            var batch = batches[trialSequence[next]];
            pickers.Occupy(picker, Math.Max(now, batch.Release) + batch.Duration);
        }

        return trialSequence;
    }

    // Branch and bound over all sequences that begin with the first `fixedCount` batches of the trial sequence.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void TryAllSequences(int fixedCount, double lateness)
    {
        if (fixedCount == batchCount && lateness < bestLateness)
        {
            bestLateness = lateness;
            trialSequence.CopyTo(bestSequence, 0);
        }

        int picker = PickerQueue.FirstFreeIn(pickerFreeAt);
        long freeAt = pickerFreeAt[picker];
        double lowerBound = lateness;
        for (int i = fixedCount; i < batchCount; i++)
        {
            ref readonly var batch = ref batches[trialSequence[i]];
            lowerBound += windows.Lateness(batch, Math.Max(freeAt, batch.Release) + batch.Duration);
        }

        for (int i = fixedCount; i < batchCount && lowerBound < bestLateness; i++)
        {
            (trialSequence[fixedCount], trialSequence[i]) = (trialSequence[i], trialSequence[fixedCount]);
            ref readonly var batch = ref batches[trialSequence[fixedCount]];
            pickerFreeAt[picker] = Math.Max(freeAt, batch.Release) + batch.Duration;
            TryAllSequences(fixedCount + 1, lateness + windows.Lateness(batch, pickerFreeAt[picker]));
            (trialSequence[fixedCount], trialSequence[i]) = (trialSequence[i], trialSequence[fixedCount]);
            pickerFreeAt[picker] = freeAt;
        }
    }

    // False if the work that is due by some time exceeds the time that all pickers together have until then.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool MayAllBeOnTime()
    {
        double work = 0;
        foreach (int batch in byDueTime.AsSpan(0, batchCount))
        {
            double available = 0;
            foreach (long freeAt in windows.PickersFreeAt)
            {
                available += Math.Max(0, batches[batch].Due - freeAt);
            }

            work += batches[batch].Duration;
            if (work > available)
            {
                return false;
            }
        }

        return true;
    }

    // Backtracks over the picker of each batch, taking the batches by due time, until none is late.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool TryAssignOnTime(int rank)
    {
        for (int picker = 0;
            rank < batchCount && picker < pickerFreeAt.Length && backtrackCount < MaxBacktracks;
            picker++)
        {
            ref readonly var batch = ref batches[byDueTime[rank]];
            long freeAt = pickerFreeAt[picker];
            startOfRank[rank] = Math.Max(freeAt, batch.Release);

            // Pickers who are free at the same time are interchangeable, so only the first of them is tried.
            if (startOfRank[rank] + batch.Duration <= batch.Due && Array.IndexOf(pickerFreeAt, freeAt) == picker)
            {
                pickerFreeAt[picker] = startOfRank[rank] + batch.Duration;
                if (TryAssignOnTime(rank + 1))
                {
                    return true;
                }

                pickerFreeAt[picker] = freeAt;
                backtrackCount++;
            }
        }

        return rank == batchCount;
    }
}
