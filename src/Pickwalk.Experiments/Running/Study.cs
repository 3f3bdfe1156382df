using Pickwalk.Experiments.Setup;
using Pickwalk.Support;

namespace Pickwalk.Experiments.Running;

/// <summary>
/// Runs the trials of a study that are not yet in its journal (the file of finished runs), so an interrupted study can
/// be resumed. A trial is one method on one problem, and it runs on one thread.
/// </summary>
internal sealed class Study(StudyDesign design, Journal journal)
{
    private const double WarmUpSeconds = 0.5;

    private readonly Lock progressLock = new();
    private readonly (Method Method, Trial Trial)[] missingTrials =
        [.. design.Trials.Where(entry => !journal.Runs.ContainsKey(entry.Trial))];

    /// <summary>Runs all missing trials, unless it is cancelled. An interrupted trial is not saved.</summary>
    /// <param name="threads">How many trials run at once.</param>
    /// <param name="reportProgress">
    /// Is called with the number of finished trials, the number of all trials, and the longest time that the remaining
    /// trials can take. Its calls never overlap.
    /// </param>
    /// <param name="cancellation">Interrupts the study.</param>
    public void RunMissingTrials(int threads, Action<int, int, TimeSpan> reportProgress, CancellationToken cancellation)
    {
        int totalCount = design.Trials.Count();
        int finishedCount = totalCount - missingTrials.Length;
        double secondsLeft = missingTrials.Sum(entry => entry.Trial.TimeLimit);
        void ReportProgress() =>
            reportProgress(finishedCount, totalCount, TimeSpan.FromSeconds(Math.Max(0, secondsLeft) / threads));

        ReportProgress();
        WarmUp(cancellation);
        ParallelWork.Run(missingTrials.Length, threads, (_, index) =>
        {
            var (method, trial) = missingTrials[index];
            var run = cancellation.IsCancellationRequested ? null : Solve(method, trial, cancellation);
            if (run is null || cancellation.IsCancellationRequested)
            {
                return;
            }

            journal.Add(run);
            lock (progressLock)
            {
                finishedCount++;
                secondsLeft -= trial.TimeLimit;
                ReportProgress();
            }
        });
    }

    private static Run Solve(Method method, Trial trial, CancellationToken cancellation)
    {
        var problem = Scenario.Of(trial.Scenario).Generate(trial.Orders, trial.Seed);
        var options = method.Options with
        {
            Seed = trial.Seed,
            Threads = 1,
            TimeLimit = trial.TimeLimit > 0 ? TimeSpan.FromSeconds(trial.TimeLimit) : null,
        };
        var improvements = new ImprovementRecorder();
        var plan = Solver.Solve(problem, options, improvements, cancellation);
        return new Run(trial, plan.Distance, [.. improvements]);
    }

    // Runs each algorithm briefly, so that no measured time includes its just-in-time compilation.
    private void WarmUp(CancellationToken cancellation)
    {
        foreach (var (method, trial) in missingTrials.DistinctBy(entry => entry.Method.Options.Algorithm))
        {
            double seconds = Math.Min(trial.TimeLimit, WarmUpSeconds);
            Solve(
                method, trial with { Orders = StudyDesign.OrdersInParameterTests, TimeLimit = seconds }, cancellation);
        }
    }

    /// <summary>Keeps each progress report of the solver.</summary>
    private sealed class ImprovementRecorder : List<Run.Improvement>, IProgress<SolveProgress>
    {
        public void Report(SolveProgress value) => Add(new Run.Improvement(value.Elapsed.TotalSeconds, value.Distance));
    }
}
