using System.Runtime.CompilerServices;

namespace Pickwalk.Scheduling;

/// <summary>
/// Tracks when each picker is free while a schedule is simulated. Times are ticks of a TimeSpan. Among pickers who are
/// free at the same time, the one with the lowest number comes first.
/// </summary>
internal sealed class PickerQueue(int pickerCount)
{
    // Looking at each of a few pickers is faster than keeping a heap.
    private const int MaxPickersWithoutHeap = 64;

    private readonly long[] freeAt = new long[pickerCount];
    private readonly PriorityQueue<int, (long FreeAt, int Picker)>? heap =
        pickerCount > MaxPickersWithoutHeap ? new() : null;

    public void Reset(ReadOnlySpan<long> startTimes)
    {
        startTimes.CopyTo(freeAt);
        heap?.Clear();
        for (int picker = 0; heap is not null && picker < freeAt.Length; picker++)
        {
            heap.Enqueue(picker, (freeAt[picker], picker));
        }
    }

    /// <summary>The picker who is free first, given the time at which each one is free.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int FirstFreeIn(long[] freeAt)
    {
        int first = 0;
        for (int picker = 1; picker < freeAt.Length; picker++)
        {
            first = freeAt[picker] < freeAt[first] ? picker : first;
        }

        return first;
    }

    /// <summary>The picker who is free first, and when.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public (int Picker, long FreeAt) FirstFree()
    {
        int first = heap?.Peek() ?? FirstFreeIn(freeAt);
        return (first, freeAt[first]);
    }

    /// <summary>Keeps the picker that <see cref="FirstFree"/> returned busy until a later time.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Occupy(int first, long until)
    {
        freeAt[first] = until;
        heap?.DequeueEnqueue(first, (until, first));
    }
}
