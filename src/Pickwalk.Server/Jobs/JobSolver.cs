using System.Diagnostics;
using Pickwalk.Application.Requests;
using Pickwalk.Model;
using Pickwalk.Server.Solving;
using Pickwalk.Server.Storage;
using Pickwalk.Server.Submissions;

namespace Pickwalk.Server.Jobs;

/// <summary>Solves a job that a worker has claimed, and stores its plan.</summary>
internal sealed class JobSolver(
    JobStore jobs, JobRunStore runs, SubmissionLoader loader, ServerPlanner planner, ILogger<JobSolver> logger)
{
    private static readonly Diagnostic RestartedWarning = new(
        ServerCodes.JobRestarted,
        DiagnosticSeverity.Warning,
        "A server stopped while it ran this job, so the search was started again from the beginning.");

    /// <param name="run">The job's row as the worker claimed it.</param>
    /// <param name="shutdown">Cancelled when the server shuts down.</param>
    /// <returns>The job's new status, or null if the job was deleted or claimed by another worker.</returns>
    /// <exception cref="OperationCanceledException">The server shuts down. No result has been stored.</exception>
    public async Task<string?> SolveAsync(JobRecord run, CancellationToken shutdown)
    {
        var clock = Stopwatch.StartNew();
        var request = await LoadRequestAsync(run);

        // Run counts how often a worker has claimed the job.
        if (run.Run > 1)
        {
            request = request with { PlanRequest = request.PlanRequest.WithWarning(RestartedWarning) };
        }

        using var stop = CancellationTokenSource.CreateLinkedTokenSource(shutdown);
        var monitor = new JobMonitor(jobs, runs, run, request.PlanRequest.Warnings, logger);
        var cancellation = StopSignal.Interruption("The job was cancelled", stop.Token);
        Task<Plan> solving = planner.SolveAsync(request, clock, monitor, cancellation);
        bool isCancelled;
        try
        {
            await monitor.WatchAsync(solving);
            isCancelled = !solving.IsCompleted;
        }
        finally
        {
            // Even if the monitor has failed, the search must end and free its memory before another job starts.
            await stop.CancelAsync();
            await ((Task)solving).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        }

        var plan = await solving;
        if (!isCancelled)
        {
            shutdown.ThrowIfCancellationRequested();
        }

        string status = isCancelled ? JobStatus.Cancelled : JobStatus.Done;
        return await runs.FinishAsync(run, status, plan) ? status : null;
    }

    private async Task<ServerRequest> LoadRequestAsync(JobRecord run)
    {
        if (await jobs.RequestOfAsync(run.Id) is { } stored)
        {
            return stored.ToRequest();
        }

        // Version 1.0.0 queued this job with only its uploads. They are read now, and the result is stored.
        var request = loader.Load(await jobs.SubmissionOfAsync(run));
        await jobs.AddRequestAsync(run.Id, StoredRequest.Of(request));
        return request;
    }
}
