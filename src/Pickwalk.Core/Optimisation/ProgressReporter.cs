using Pickwalk.Batching;
using Pickwalk.Quantities;
using Pickwalk.Solving;
using Pickwalk.Waves;

namespace Pickwalk.Optimisation;

/// <summary>Receives solutions from all search threads, and passes on each one that is the best so far.</summary>
internal sealed class ProgressReporter(PreparedProblem prepared, Action<Improvement> report)
{
    private readonly Lock reporting = new();
    private ObjectiveValue best = ObjectiveValue.Worst;

    public void ReportIfBetter(Solution solution, WaveSolver solver) => ReportIfBetter(solution.Objective, () => new(
        prepared.Context,
        Distance.Sum(solution.Batches, batch => new Distance(batch.Length ?? batch.Cost)),
        solution.Batches.Count,
        () => LastDecisions.Make(prepared, solver.Route(solution.Batches))));

    /// <summary>For an algorithm that minimises distance, and gives out its batches only at the end.</summary>
    public void ReportIfBetter(Distance length, int batches) => ReportIfBetter(
        new ObjectiveValue(Lateness: 0, new Cost(length.Ticks)), () => new(prepared.Context, length, batches, null));

    /// <summary>For batches that are known to be the best so far. No search may be running at the same time.</summary>
    public void Report(RoutedBatch[] batches) => report(new Improvement(
        prepared.Context,
        Distance.Sum(batches, batch => batch.Length),
        batches.Length,
        () => LastDecisions.Make(prepared, batches)));

    private void ReportIfBetter(ObjectiveValue value, Func<Improvement> describe)
    {
        lock (reporting)
        {
            if (value < best)
            {
                best = value;
                report(describe());
            }
        }
    }
}
