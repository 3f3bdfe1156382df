using System.Data.Common;
using System.Diagnostics;
using Pickwalk.Model;
using Pickwalk.Server.Storage;
using Pickwalk.Server.Submissions;
using Quartz;

namespace Pickwalk.Server.Jobs;

/// <summary>One run of a job. Quartz keeps this type's name in its tables, so a rename needs a migration.</summary>
internal sealed partial class JobRunner(JobStore store, Planner planner, ILogger<JobRunner> logger) : IJob, IProgress<SolveProgress>
{
    public const int MostAttempts = 3;

    // After a plan so far is saved, the next waits this many times as long as that took.
    private const int RestPerSaving = 10;

    private static readonly TimeSpan Pulse = TimeSpan.FromMilliseconds(200);

    private volatile SolveProgress? latest;

    public async ValueTask Execute(IJobExecutionContext context, CancellationToken cancellationToken = default)
    {
        if (await store.ClaimAsync(context.JobDetail.Key.Name) is not { } run)
        {
            return;
        }

        LogStart(run.Id, run.Attempts);
        var (status, plan, error) = run.Stopping != 0 ? (JobRecord.Cancelled, null, null)
            : run.Attempts > MostAttempts
                ? (JobRecord.Failed, null,
                    $"The server died {MostAttempts} times while running it, perhaps for lack of memory. Send fewer orders.")
            : await RunAsync(run, cancellationToken);
        if (await store.FinishAsync(run, status, plan, error))
        {
            LogEnd(run.Id, status);
        }
    }

    public void Report(SolveProgress value) => latest = value;

    private async Task<(string Status, Plan? Plan, string? Error)> RunAsync(JobRecord run, CancellationToken shutdown)
    {
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(shutdown);
        var solving = planner.SolveAsync(await store.SubmissionOfAsync(run), this, stop.Token);
        try
        {
            if (await WatchAsync(run, solving) is var isCancelled && isCancelled)
            {
                await stop.CancelAsync();
            }

            var plan = await solving;
            if (shutdown.IsCancellationRequested && !isCancelled)
            {
                await store.HandBackAsync(run);
                LogEnd(run.Id, "handed back");
                shutdown.ThrowIfCancellationRequested();
            }

            return (isCancelled ? JobRecord.Cancelled : JobRecord.Done, plan, null);
        }
        catch (RequestException refusal)
        {
            return (JobRecord.Failed, null, refusal.Message);
        }
        catch (Exception error) when (error is not (OperationCanceledException or DbException))
        {
            LogFailure(error, run.Id);
            return (JobRecord.Failed, null, error is OutOfMemoryException
                ? "It needs more memory than the server has. Send fewer orders."
                : "Pickwalk met a fault of its own. The server's log has the details.");
        }
        finally
        {
            await stop.CancelAsync();
        }
    }

    // Returns whether the job was cancelled, deleted or taken over before the solver was done.
    private async Task<bool> WatchAsync(JobRecord run, Task solving)
    {
        SolveProgress? noted = null, saved = null;
        var (clock, nextSaving) = (Stopwatch.StartNew(), TimeSpan.Zero);
        while (await Task.WhenAny(solving, Task.Delay(Pulse)) != solving)
        {
            try
            {
                if (await store.FindAsync(run.Id) is not { Stopping: 0, HasEnded: false } now || now.Run != run.Run)
                {
                    return true;
                }

                var before = clock.Elapsed;
                if (latest is { } progress && (before >= nextSaving ? progress != saved : progress != noted))
                {
                    var plan = before >= nextSaving ? progress.ToPlan() : null;
                    await store.AdvanceAsync(run, noted = progress, plan);
                    (saved, nextSaving) = before >= nextSaving
                        ? (progress, before + ((clock.Elapsed - before) * RestPerSaving))
                        : (saved, nextSaving);
                }
            }
            catch (DbException error)
            {
                // The search goes on, since the database may be back before it ends.
                LogFailure(error, run.Id);
            }
        }

        return false;
    }

    [LoggerMessage(LogLevel.Information, "Job {Job} begins attempt {Attempt}")]
    private partial void LogStart(string job, long attempt);

    [LoggerMessage(LogLevel.Information, "Job {Job} is {Status}")]
    private partial void LogEnd(string job, string status);

    [LoggerMessage(LogLevel.Error, "Job {Job} met a fault")]
    private partial void LogFailure(Exception error, string job);
}
