using Pickwalk.Scheduling;

namespace Pickwalk.Batching;

/// <summary>
/// An approximation of due times for a large wave, where scheduling after each move would be too slow. Before each
/// round of annealing, the batches are scheduled once, and each gets a time slot. During the round, an order is
/// penalised if its batch's slot starts before the order's release or ends after its due time.
/// </summary>
internal sealed class TimeSlots(TimeWindows timeWindows)
{
    // Batches can grow during a round, so a slot's end is moved later by these fractions of the batch's own duration
    // and of the time before its start.
    private const float DurationMargin = 0.25f;
    private const float StartMargin = 0.01f;

    public TimeWindows TimeWindows => timeWindows;

    /// <summary>The penalty, in seconds of work, for each second by which a slot misses an order's times.</summary>
    public float PenaltyWeight { get; private set; }

    /// <summary>Gives each batch its slot, and sets the penalty weight from the best solution so far.</summary>
    public void Assign(AnnealingBatch[] batches, Solution incumbent)
    {
        // A second of extra work delays about half of the late orders, each by 1 / (number of pickers) seconds. So when
        // many orders are late, saving work matters more than putting orders in the right slots.
        PenaltyWeight = 2f * timeWindows.PickersFreeAt.Length / Math.Max(1, WeightOfLateOrders(incumbent));

        var timedBatches = Array.ConvertAll(batches, batch => timeWindows.ToTimedBatch(batch.Batch));
        var dispatcher = new Dispatcher(timeWindows, timedBatches);
        dispatcher.Dispatch();
        dispatcher.Simulate(dispatcher.Sequence, (batch, _, start) =>
        {
            float finish = (start * (1 + StartMargin)) + (timedBatches[batch].Duration * (1 + DurationMargin));
            batches[batch].TimeSlot = (start, finish);
        });
    }

    // Counts the late orders, each weighted by its priority.
    private long WeightOfLateOrders(Solution solution)
    {
        TimedBatch[] timedBatches = [.. solution.Batches.Select(timeWindows.ToTimedBatch)];
        int[] sequence = [.. Enumerable.Range(0, timedBatches.Length)];
        long weight = 0;
        new Dispatcher(timeWindows, timedBatches).Simulate(sequence, (batch, _, start) =>
        {
            long finish = start + timedBatches[batch].Duration;
            var lateOrders = timedBatches[batch].Orders.Where(order => finish > timeWindows.DueOf(order));
            weight += lateOrders.Sum(timeWindows.WeightOf);
        });
        return weight;
    }
}
