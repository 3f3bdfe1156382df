using Pickwalk.Quantities;
using Pickwalk.Routing;
using Pickwalk.Scheduling;

namespace Pickwalk.Batching;

/// <summary>A feasible solution of the search: batches that fit their carts. It never changes.</summary>
internal sealed class Solution
{
    /// <param name="batches">The batches, which are copied. Empty ones are dropped.</param>
    /// <param name="timeWindows">The release and due times, if there are any.</param>
    public Solution(IEnumerable<SearchBatch> batches, TimeWindows? timeWindows)
    {
        SearchBatch[] copies = [.. batches.Where(batch => batch.Orders.Count > 0).Select(batch => batch.Copy())];
        Batches = copies;
        Cost = copies.Sum(batch => batch.Cost);
        TimeWindows = timeWindows;
        if (timeWindows is not null)
        {
            var dispatcher = new Dispatcher(timeWindows, Array.ConvertAll(copies, timeWindows.ToTimedBatch));
            Lateness = dispatcher.Dispatch();
            Batches = Array.ConvertAll([.. dispatcher.Sequence], index => copies[index]);
        }
    }

    /// <summary>The batches. With due times, they are in the sequence in which the pickers take them.</summary>
    public IReadOnlyList<SearchBatch> Batches { get; }

    /// <summary>The sum of the batches' costs, in ticks (integer units of distance or time).</summary>
    public long Cost { get; }

    public TimeWindows? TimeWindows { get; }

    /// <summary>The sum of the orders' delays in ticks of time, each weighted by its priority.</summary>
    public double Lateness { get; }

    /// <summary>The value by which solutions are compared. Lower is better.</summary>
    public ObjectiveValue Objective => new(Lateness, new Cost(Cost));

    /// <summary>Whether a lower bound on the cost proves that no solution is better.</summary>
    public bool IsProvenOptimalBy(long lowerBound) => Objective.IsProvenOptimalBy(new Cost(lowerBound));

    /// <summary>
    /// Returns a solution made of the given feasible batches if it is better, and otherwise this one.
    /// </summary>
    public Solution OrBetter(IEnumerable<SearchBatch>? batches)
    {
        if (batches is null)
        {
            return this;
        }

        var other = new Solution(batches, TimeWindows);
        return other.Objective < Objective ? other : this;
    }
}
