using System.Data.Common;
using Pickwalk.Application.Errors;
using Pickwalk.Server.Solving;
using Pickwalk.Server.Storage;
using Pickwalk.Server.Submissions;
using Quartz;

namespace Pickwalk.Server.Jobs;

/// <summary>
/// The worker that the Quartz scheduler calls for each job. It claims the job, runs the solver, and handles
/// failures. Quartz stores this type's full name in its tables, so renaming or moving it needs a migration.
/// </summary>
internal sealed partial class JobRunner(
    JobStore jobs, JobRunStore runs, JobSolver solver, MemoryUsers memoryUsers, ILogger<JobRunner> logger) : IJob
{
    /// <summary>A job fails once the server has crashed this many times while running it.</summary>
    public const int MaxAttempts = 3;

    // If a job ran out of memory while other work was running, it waits up to this long for that work before a retry.
    private static readonly TimeSpan MaxWaitForMemory = TimeSpan.FromSeconds(10);

    // Last attempts run one at a time, so that a job that crashes the server cannot cost another job its last attempt.
    private static readonly SemaphoreSlim LastAttemptLock = new(1);

    public async ValueTask Execute(IJobExecutionContext context, CancellationToken cancellationToken = default)
    {
        string id = context.JobDetail.Key.Name;
        bool isLastAttempt = await jobs.FindAsync(id) is { Attempts: MaxAttempts - 1 };
        if (isLastAttempt)
        {
            await LastAttemptLock.WaitAsync(cancellationToken);
        }

        try
        {
            if (await runs.ClaimAsync(id) is { } run)
            {
                LogStart(id, run.Attempts);
                if (await RunAsync(run, cancellationToken) is { } status)
                {
                    LogEnd(id, status);
                }
            }
        }
        finally
        {
            if (isLastAttempt)
            {
                LastAttemptLock.Release();
            }
        }
    }

    // Returns the job's new status, or null if the job was deleted or claimed by another worker in the meantime.
    private async Task<string?> RunAsync(JobRecord run, CancellationToken shutdown)
    {
        if (run.Stopping != 0)
        {
            return await runs.FinishAsync(run, JobStatus.Cancelled, plan: null) ? JobStatus.Cancelled : null;
        }

        if (run.Attempts > MaxAttempts)
        {
            string message = $"The server died {MaxAttempts} times while running this job, or could not store its "
                + "result. The cause may be a lack of memory. Send fewer orders, or see the server's log.";
            return await FailAsync(run, ServerCodes.RepeatedCrash, message);
        }

        try
        {
            return await SolveWithRetryAsync(run, shutdown);
        }
        catch (OperationCanceledException) when (shutdown.IsCancellationRequested)
        {
            // Quartz runs the job again after the restart, or on another node, because it ends with this exception.
            await runs.RequeueAsync(run);
            LogEnd(run.Id, "back in the queue");
            throw;
        }
        catch (Exception error) when (error is RequestException || InputErrors.IsInputError(error))
        {
            var refusal = RequestException.FromRefusal(error, uploads: []);
            return await FailAsync(run, refusal.Errors[0].Code, refusal.Message);
        }
        catch (Exception error) when (error is not DbException)
        {
            // After a database error the job stays unfinished instead, and Housekeeping queues it again.
            LogBug(error, run.Id);
            return await FailAsync(
                run, ServerCodes.InternalError, "Pickwalk has failed because of a bug. The server's log has details.");
        }
    }

    // All jobs and requests share one heap. If it fills up while others use it too, this job may not be the cause.
    private async Task<string?> SolveWithRetryAsync(JobRecord run, CancellationToken shutdown)
    {
        using (var user = memoryUsers.Enter())
        {
            try
            {
                return await solver.SolveAsync(run, shutdown);
            }
            catch (Exception error) when (InputErrors.IsLackOfMemory(error) && user.HasOverlappedWithOthers)
            {
                LogRetry(run.Id);
            }
        }

        using (await memoryUsers.EnterWhenIdleAsync(MaxWaitForMemory, shutdown))
        {
            return await solver.SolveAsync(run, shutdown);
        }
    }

    private async Task<string?> FailAsync(JobRecord run, string code, string message) =>
        await runs.FailAsync(run, code, message) ? JobStatus.Failed : null;

    [LoggerMessage(LogLevel.Information, "Job {Job} begins attempt {Attempt}")]
    private partial void LogStart(string job, long attempt);

    [LoggerMessage(LogLevel.Information, "Job {Job} is {Status}")]
    private partial void LogEnd(string job, string status);

    [LoggerMessage(LogLevel.Warning, "Job {Job} ran out of memory while other work ran, and is tried again")]
    private partial void LogRetry(string job);

    [LoggerMessage(LogLevel.Error, "Job {Job} has failed because of a bug")]
    private partial void LogBug(Exception error, string job);
}
