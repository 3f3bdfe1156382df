using System.Runtime.CompilerServices;
using Pickwalk.Routing;
using Pickwalk.Waves;

namespace Pickwalk.Scheduling;

/// <summary>
/// When each picker is free, and when each order is released and due. Orders are given by their indices. Inner loops
/// use this class, so times are plain ticks of a TimeSpan, from the plan's start.
/// </summary>
/// <param name="pickersFreeAt">When each picker can begin.</param>
/// <param name="shares">The orders. A share is all or part of an order on one cart.</param>
/// <param name="handlingTimeOf">The time that an order adds to any batch, if batch durations do not include it.</param>
internal sealed class TimeWindows(
    TimeSpan[] pickersFreeAt, IEnumerable<OrderShare> shares, Func<OrderShare, TimeSpan> handlingTimeOf)
{
    private const long NoDueTime = long.MaxValue / 2;

    private readonly long[] freeAt = Array.ConvertAll(pickersFreeAt, time => time.Ticks);
    private readonly Window[] windows =
    [
        .. shares.Select(share => new Window(
            handlingTimeOf(share).Ticks,
            share.Order.Release?.Ticks ?? 0,
            share.Order.Due?.Ticks ?? NoDueTime,
            share.Order.Priority)),
    ];

    public ReadOnlySpan<long> PickersFreeAt => freeAt;

    public long ReleaseOf(int order) => windows[order].Release;

    public long DueOf(int order) => windows[order].Due;

    /// <summary>The weight of an order's delay in the lateness. It grows with the order's priority.</summary>
    public int WeightOf(int order) => 1 + Math.Max(0, windows[order].Priority);

    /// <summary>
    /// The duration and time window of a batch of the search. With due times the objective is time, so the batch's
    /// cost, without the penalties for splitting orders, is a duration.
    /// </summary>
    public TimedBatch ToTimedBatch(SearchBatch batch) => ToTimedBatch(batch.Orders, batch.Cost - batch.Penalty);

    /// <summary>The duration and time window of a batch with these orders.</summary>
    /// <param name="orders">The orders of the batch.</param>
    /// <param name="duration">Its duration without the handling of the orders.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public TimedBatch ToTimedBatch(List<int> orders, long duration)
    {
        long release = 0;
        long due = orders.Count == 0 ? TimedBatch.DueIfEmpty : NoDueTime;
        int priority = int.MinValue;
        foreach (int order in orders)
        {
            ref readonly var window = ref windows[order];
            duration += window.Handling;
            release = Math.Max(release, window.Release);
            due = Math.Min(due, window.Due);
            priority = Math.Max(priority, window.Priority);
        }

        return new TimedBatch(orders, duration, release, due, priority);
    }

    /// <summary>The sum of the weighted delays of a batch's orders, if it finishes at a given time.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Lateness(in TimedBatch batch, long finish)
    {
        double lateness = 0;
        for (int i = 0; finish > batch.Due && i < batch.Orders.Count; i++)
        {
            int order = batch.Orders[i];
            lateness += (double)WeightOf(order) * Math.Max(0, finish - windows[order].Due);
        }

        return lateness;
    }

    private readonly record struct Window(long Handling, long Release, long Due, int Priority);
}
