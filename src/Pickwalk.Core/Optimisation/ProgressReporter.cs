using Pickwalk.Assembling;
using Pickwalk.Batching;
using Pickwalk.Model;
using Pickwalk.Quantities;
using Pickwalk.Solving;
using Pickwalk.Support;
using Pickwalk.Waves;

namespace Pickwalk.Optimisation;

/// <summary>Tells the caller of each better plan, one at a time.</summary>
internal sealed class ProgressReporter(SolveContext context, PlanAssembler builder, IProgress<SolveProgress>? progress, Deadline deadline)
{
    private readonly Lock reporting = new();
    private ObjectiveValue best = ObjectiveValue.Worst;

    public void Offer(Solution draft, WaveSolver batcher) => Offer(
        draft.Objective,
        () =>
            Report(draft.Batches.Sum(trip => trip.Length ?? trip.Cost), draft.Batches.Count, () => builder.Build(batcher.Route(draft.Batches))));

    /// <summary>For a method that keeps its plans to itself until it ends.</summary>
    public void Offer(long length, int batches) => Offer(new ObjectiveValue(0, new Cost(length)), () => Report(length, batches, null));

    /// <summary>For a plan that is known to be the best so far, when no search is running.</summary>
    public void Announce(RoutedBatch[] loads) => Report(loads.Sum(load => load.Length), loads.Length, () => builder.Build(loads));

    private void Offer(ObjectiveValue merit, Action report)
    {
        lock (reporting)
        {
            if (merit.CompareTo(best) < 0)
            {
                best = merit;
                report();
            }
        }
    }

    private void Report(long length, int batches, Func<Plan>? build) => progress?.Report(new SolveProgress(
        deadline.Elapsed, context.DistanceWith(length), context.Problem.Rules.Started.Length + batches, build));
}
