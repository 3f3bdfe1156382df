using System.Collections.Immutable;
using System.Data.Common;
using System.Diagnostics;
using Pickwalk.Application.Errors;
using Pickwalk.Model;
using Pickwalk.Server.Storage;
using Pickwalk.Server.Submissions;

namespace Pickwalk.Server.Jobs;

/// <summary>While a job is being solved, stores its progress and watches for its cancellation.</summary>
/// <param name="jobs">For reading the job's current state.</param>
/// <param name="runs">For storing progress.</param>
/// <param name="run">The job's row as this worker claimed it.</param>
/// <param name="warnings">The warnings from before the solve, which every stored plan has.</param>
/// <param name="logger">Logs database errors.</param>
internal sealed partial class JobMonitor(
    JobStore jobs, JobRunStore runs, JobRecord run, ImmutableArray<Diagnostic> warnings, ILogger logger)
    : IProgress<SolveProgress>
{
    // The interval between two saves of the plan is this factor times the duration of the last save. This leaves most
    // of the processor time to the search.
    private const int SaveIntervalFactor = 10;

    private static readonly TimeSpan PollInterval = TimeSpan.FromMilliseconds(200);

    private static readonly Diagnostic UnfinishedWarning = new(
        ServerCodes.SearchUnfinished,
        DiagnosticSeverity.Warning,
        "This is the best plan so far. The search had not ended when it was stored.");

    private readonly Stopwatch clock = Stopwatch.StartNew();
    private volatile SolveProgress? latest;
    private SolveProgress? lastWithFiguresSaved;
    private SolveProgress? lastWithPlanSaved;
    private TimeSpan nextPlanSave;

    public void Report(SolveProgress value) => latest = value;

    /// <summary>Returns when the solve has ended, or the job has been cancelled, deleted or claimed again.</summary>
    public async Task WatchAsync(Task solving)
    {
        while (await Task.WhenAny(solving, Task.Delay(PollInterval)) != solving)
        {
            try
            {
                if (await jobs.FindAsync(run.Id) is not { Stopping: 0, HasEnded: false } job || job.Run != run.Run)
                {
                    return;
                }

                await SaveProgressAsync();
            }
            catch (Exception error) when (InputErrors.IsLackOfMemory(error))
            {
                // An intermediate plan needs memory in addition to the search. The final plan may still fit, so the
                // search continues, and from now on only the distance and the batch count are stored.
                nextPlanSave = TimeSpan.MaxValue;
            }
            catch (DbException error)
            {
                // The search continues, because the database may be available again before the search ends.
                LogDatabaseError(error, run.Id);
            }
        }
    }

    private async Task SaveProgressAsync()
    {
        if (latest is not { } progress)
        {
            return;
        }

        var start = clock.Elapsed;
        if (start >= nextPlanSave && progress != lastWithPlanSaved)
        {
            var plan = progress.ToPlan() is { } best
                ? best with { Diagnostics = warnings.Add(UnfinishedWarning) }
                : null;
            await runs.SaveProgressAsync(run, progress, plan);
            lastWithPlanSaved = progress;
            nextPlanSave = start + ((clock.Elapsed - start) * SaveIntervalFactor);
        }
        else if (progress != lastWithFiguresSaved)
        {
            await runs.SaveProgressAsync(run, progress, plan: null);
        }

        lastWithFiguresSaved = progress;
    }

    [LoggerMessage(LogLevel.Error, "The progress of job {Job} could not be stored")]
    private partial void LogDatabaseError(Exception error, string job);
}
