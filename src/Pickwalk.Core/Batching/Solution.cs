using Pickwalk.Quantities;
using Pickwalk.Routing;
using Pickwalk.Scheduling;

namespace Pickwalk.Batching;

/// <summary>A plan in the making: trips that fit their carts. They are its own, and never change.</summary>
internal sealed class Solution
{
    /// <param name="trips">Empty ones are dropped.</param>
    /// <param name="roster">The due times, if there are any.</param>
    public Solution(IEnumerable<SearchBatch> trips, TimeWindows? roster)
    {
        SearchBatch[] own = [.. trips.Where(trip => trip.Orders.Count > 0).Select(trip => trip.Copy())];
        (Batches, Cost, TimeWindows) = (own, own.Sum(trip => trip.Cost), roster);
        if (roster is not null)
        {
            var dispatcher = new Dispatcher(roster, Array.ConvertAll(own, roster.Timed));
            Lateness = dispatcher.Dispatch();
            Batches = Array.ConvertAll([.. dispatcher.Sequence], index => own[index]);
        }
    }

    /// <summary>With due times, in the sequence in which pickers take them.</summary>
    public IReadOnlyList<SearchBatch> Batches { get; }

    /// <summary>In ticks.</summary>
    public long Cost { get; }

    public TimeWindows? TimeWindows { get; }

    /// <summary>The orders' weighted delays, in ticks.</summary>
    public double Lateness { get; }

    /// <summary>Less is better.</summary>
    public ObjectiveValue Objective => new(Lateness, new Cost(Cost));

    /// <summary>Whether a lower bound on the cost proves that no plan is better.</summary>
    public bool IsProvenOptimalBy(long lowerBound) => Objective.IsProvenOptimalBy(new Cost(lowerBound));

    /// <summary>This plan, unless there are other trips and they are better.</summary>
    public Solution OrBetter(IEnumerable<SearchBatch>? trips) =>
        trips is not null && new Solution(trips, TimeWindows) is var other && other.Objective < Objective ? other : this;
}
