using Pickwalk.Support;

namespace Pickwalk.Experiments;

/// <summary>Runs the trials of a design that its journal lacks, each on one thread.</summary>
internal sealed class Study(Design design, Journal journal)
{
    private const double WarmUpSeconds = 0.5;

    private readonly (Method Method, Trial Trial)[] missing = [.. design.Trials.Where(entry => !journal.Runs.ContainsKey(entry.Trial))];

    /// <summary>Runs until all is done or it is cancelled. A trial that is cut short is not kept.</summary>
    /// <param name="threads">How many trials run at once.</param>
    /// <param name="report">Hears the runs done, all runs, and at most how long the rest will take; one call at a time.</param>
    /// <param name="cancellation">Interrupts the study.</param>
    public void Complete(int threads, Action<int, int, TimeSpan> report, CancellationToken cancellation)
    {
        int all = design.Trials.Count(), done = all - missing.Length;
        double secondsLeft = missing.Sum(entry => entry.Trial.TimeLimit);
        void Report() => report(done, all, TimeSpan.FromSeconds(Math.Max(0, secondsLeft) / threads));
        Report();

        // So that no method's clock includes compiling it.
        foreach (var (method, trial) in missing.DistinctBy(entry => entry.Method.Options.Algorithm))
        {
            Measure(
                method, trial with { Orders = Design.ParameterOrders, TimeLimit = Math.Min(trial.TimeLimit, WarmUpSeconds) }, cancellation);
        }

        ParallelWork.Run(missing.Length, threads, (_, index) =>
        {
            var (method, trial) = missing[index];
            var run = cancellation.IsCancellationRequested ? null : Measure(method, trial, cancellation);
            if (run is not null && !cancellation.IsCancellationRequested)
            {
                journal.Add(run);
                lock (missing)
                {
                    (done, secondsLeft) = (done + 1, secondsLeft - trial.TimeLimit);
                    Report();
                }
            }
        });
    }

    private static Run Measure(Method method, Trial trial, CancellationToken cancellation)
    {
        var trace = new Trace();
        var options = method.Options with
        {
            Seed = trial.Seed,
            Threads = 1,
            TimeLimit = trial.TimeLimit > 0 ? TimeSpan.FromSeconds(trial.TimeLimit) : null,
        };
        var plan = Solver.Solve(Scenario.Of(trial.Scenario).Generate(trial.Orders, trial.Seed), options, trace, cancellation);
        return new Run(trial, plan.Distance, [.. trace]);
    }

    private sealed class Trace : List<Run.Step>, IProgress<SolveProgress>
    {
        public void Report(SolveProgress value) => Add(new Run.Step(value.Elapsed.TotalSeconds, value.Distance));
    }
}
