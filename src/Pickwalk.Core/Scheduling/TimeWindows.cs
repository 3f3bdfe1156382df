using System.Runtime.CompilerServices;
using Pickwalk.Routing;
using Pickwalk.Waves;

namespace Pickwalk.Scheduling;

/// <summary>When the pickers are free, and when each order is released and due. It never changes.</summary>
/// <param name="pickersFreeAt">In ticks from the plan's start.</param>
/// <param name="pieces">The orders.</param>
/// <param name="handling">What each adds to a job's duration beyond its trip's cost.</param>
internal sealed class TimeWindows(long[] pickersFreeAt, IEnumerable<OrderShare> pieces, Func<OrderShare, long> handling)
{
    public const long NoDueTime = long.MaxValue / 2;

    private readonly Terms[] terms =
    [
        .. pieces.Select(piece => new Terms(
            handling(piece), piece.Order.Release?.Ticks ?? 0, piece.Order.Due?.Ticks ?? NoDueTime, piece.Order.Priority)),
    ];

    public ReadOnlySpan<long> PickersFreeAt => pickersFreeAt;

    public long ReleaseOf(int order) => terms[order].Release;

    public long DueOf(int order) => terms[order].Due;

    /// <summary>How many times an order's delay counts.</summary>
    public int WeightOf(int order) => 1 + Math.Max(0, terms[order].Priority);

    public TimedBatch Timed(SearchBatch trip) => Timed(trip.Orders, trip.Cost);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public TimedBatch Timed(List<int> orders, long duration)
    {
        (long release, long due, int priority) = (0, orders.Count == 0 ? long.MaxValue : NoDueTime, int.MinValue);
        foreach (int order in orders)
        {
            ref readonly var own = ref terms[order];
            duration += own.Handling;
            (release, due, priority) = (Math.Max(release, own.Release), Math.Min(due, own.Due), Math.Max(priority, own.Priority));
        }

        return new TimedBatch(orders, duration, release, due, priority);
    }

    /// <summary>The weighted delays of a job's orders.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Lateness(in TimedBatch job, long finish)
    {
        double lateness = 0;
        for (int i = 0; finish > job.Due && i < job.Orders.Count; i++)
        {
            lateness += (double)WeightOf(job.Orders[i]) * Math.Max(0, finish - terms[job.Orders[i]].Due);
        }

        return lateness;
    }

    private readonly record struct Terms(long Handling, long Release, long Due, int Priority);
}
