using Pickwalk.Routing;
using Pickwalk.Scheduling;

namespace Pickwalk.Batching;

/// <summary>The penalty for late orders while a whole wave is annealed: a weight times the lateness.</summary>
/// <remarks>
/// The weight rises while the solution is late and falls while it is on time. The search therefore stays near the
/// boundary between the two, where the best on-time solutions are.
/// </remarks>
internal sealed class LatenessPenalty
{
    // A weight says how many seconds of work cost as much as one second of lateness.
    private const double MinWeight = 0.01;

    // The weight is multiplied or divided by this at each update.
    private const double WeightFactor = 1.03;

    // The weight has an upper limit that rises during the run. Where lateness cannot be avoided, the weight follows
    // that limit until lateness outweighs all other costs.
    private const double StartMaxWeight = 0.1;
    private const double EndMaxWeight = 1e4;

    private readonly TimeWindows timeWindows;

    // The dispatcher schedules whatever this array holds when it is called.
    private readonly TimedBatch[] timedBatches;
    private readonly Dispatcher dispatcher;
    private double weight = StartMaxWeight;

    public LatenessPenalty(Subproblem subproblem, TimeWindows timeWindows)
    {
        this.timeWindows = timeWindows;
        timedBatches = Array.ConvertAll(subproblem.Batches, batch => timeWindows.ToTimedBatch(batch.Batch));
        dispatcher = new Dispatcher(timeWindows, timedBatches);
        Lateness = dispatcher.Dispatch();
    }

    /// <summary>The sum of the orders' delays in the current solution, each weighted by its priority.</summary>
    public double Lateness { get; private set; }

    /// <summary>Roughly the work of one schedule: the number of batches times the number of pickers.</summary>
    public long SchedulingWork => (long)timedBatches.Length * timeWindows.PickersFreeAt.Length;

    /// <summary>Raises or lowers the weight, when the fraction <paramref name="progress"/> of a run is over.</summary>
    public void UpdateWeight(double progress)
    {
        double maxWeight = StartMaxWeight * Math.Pow(EndMaxWeight / StartMaxWeight, progress);
        weight = Math.Clamp(Lateness > 0 ? weight * WeightFactor : weight / WeightFactor, MinWeight, maxWeight);
    }

    /// <summary>Whether the change in penalty would be below a threshold if two batches were replaced.</summary>
    public bool IsChangeBelow(
        int source, SearchBatch changedSource, int target, SearchBatch changedTarget, double threshold)
    {
        // Scheduling is slow, so it is skipped if even the removal of all lateness would not be enough.
        if (-weight * Lateness >= threshold)
        {
            return false;
        }

        var oldSource = timedBatches[source];
        var oldTarget = timedBatches[target];
        double newLateness = ScheduleWith(source, changedSource, target, changedTarget);
        timedBatches[source] = oldSource;
        timedBatches[target] = oldTarget;
        return weight * (newLateness - Lateness) < threshold;
    }

    /// <summary>Must be called after a move has replaced two batches.</summary>
    public void Update(int source, SearchBatch changedSource, int target, SearchBatch changedTarget) =>
        Lateness = ScheduleWith(source, changedSource, target, changedTarget);

    /// <summary>The lateness of the current sequence, computed again from the batches' orders and costs.</summary>
    public double RecomputeLateness(Subproblem subproblem)
    {
        var recomputed = Array.ConvertAll(subproblem.Batches, batch => timeWindows.ToTimedBatch(batch.Batch));
        return new Dispatcher(timeWindows, recomputed).Simulate(dispatcher.Sequence);
    }

    private double ScheduleWith(int source, SearchBatch changedSource, int target, SearchBatch changedTarget)
    {
        timedBatches[source] = timeWindows.ToTimedBatch(changedSource);
        timedBatches[target] = timeWindows.ToTimedBatch(changedTarget);
        return dispatcher.Dispatch();
    }
}
