using Pickwalk.Scheduling;

namespace Pickwalk.Batching;

/// <summary>
/// Due times in a large wave, where no move can wait for a schedule. Between rounds each batch gets its slot, and within one an order
/// pays for a slot that ends too late for it or begins too early.
/// </summary>
internal sealed class TimeSlots(TimeWindows roster)
{
    // Batches grow and shrink within a round, so a slot is taken to end later by a share of its own time and of all before it.
    private const float OwnMargin = 0.25f, Margin = 0.01f;

    public TimeWindows Roster => roster;

    /// <summary>What a tick of misfit costs an order, in ticks of work.</summary>
    public float Price { get; private set; }

    public void Book(AnnealingBatch[] batches, Solution best)
    {
        // Work delays half of the late orders, as shared among the pickers. So the more are late, the more it matters against sorting them.
        TimedBatch[] planned = [.. best.Batches.Select(roster.Timed)];
        long late = 0;
        new Dispatcher(roster, planned).Simulate([.. Enumerable.Range(0, planned.Length)], (job, _, start) =>
            late += planned[job].Orders.Where(order => start + planned[job].Duration > roster.DueOf(order)).Sum(roster.WeightOf));
        Price = 2f * roster.PickersFreeAt.Length / Math.Max(1, late);

        TimedBatch[] jobs = Array.ConvertAll(batches, batch => roster.Timed(batch.Batch));
        var dispatcher = new Dispatcher(roster, jobs);
        dispatcher.Dispatch();
        dispatcher.Simulate(dispatcher.Sequence, (job, _, start) =>
            batches[job].Slot = (start, (start * (1 + Margin)) + (jobs[job].Duration * (1 + OwnMargin))));
    }
}
