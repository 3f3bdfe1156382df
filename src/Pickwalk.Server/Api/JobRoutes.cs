using System.Net.ServerSentEvents;
using System.Runtime.CompilerServices;
using Microsoft.Extensions.Hosting;
using Pickwalk.Server.Http;
using Pickwalk.Server.Jobs;
using Pickwalk.Server.Storage;
using Pickwalk.Server.Submissions;

namespace Pickwalk.Server.Api;

/// <summary>Everything under /v1.</summary>
internal sealed class JobRoutes(JobStore store, JobQueue queue, Planner planner, IHostApplicationLifetime lifetime)
{
    private const string KeyHeader = "Idempotency-Key";
    private const int LongestKey = 200, UsualPage = 100, LargestPage = 1000;

    private static readonly TimeSpan Pulse = TimeSpan.FromMilliseconds(200), LongestSilence = TimeSpan.FromSeconds(15);
    private static readonly string[] Statuses =
        [JobRecord.Queued, JobRecord.Running, JobRecord.Done, JobRecord.Failed, JobRecord.Cancelled];

    public void Map(WebApplication app)
    {
        app.MapPost("/v1/solve", SolveAsync).RequireRateLimiting(ConcurrencyLimits.Solving);
        app.MapPost("/v1/jobs", SubmitAsync).RequireRateLimiting(ConcurrencyLimits.Files);
        app.MapGet("/v1/jobs", ListAsync);
        app.MapGet("/v1/jobs/{id}", async (string id) => JobView.Of(await FindAsync(id)));
        app.MapGet("/v1/jobs/{id}/events", async (string id, CancellationToken aborted) =>
            TypedResults.ServerSentEvents(FollowAsync(await FindAsync(id), aborted)));
        app.MapGet("/v1/jobs/{id}/plan", PlanAsync).RequireRateLimiting(ConcurrencyLimits.Files);
        app.MapPost("/v1/jobs/{id}/cancel", CancelAsync);
        app.MapDelete("/v1/jobs/{id}", DeleteAsync);
    }

    private static bool IsId(string text) => Guid.TryParseExact(text, "N", out _);

    private async Task<JobRecord> FindAsync(string id) => (IsId(id) ? await store.FindAsync(id) : null)
        ?? throw RequestException.Of("id", "There is no such job. It may have been deleted, or have expired.", StatusCodes.Status404NotFound);

    // A shutdown ends the search early, so that the client still gets a plan.
    private async Task<IResult> SolveAsync(HttpRequest request)
    {
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(request.HttpContext.RequestAborted, lifetime.ApplicationStopping);
        return PlanReply.Of(await planner.SolveAsync(await Uploads.ReadAsync(request), null, stop.Token));
    }

    private async Task<IResult> SubmitAsync(HttpRequest request)
    {
        string key = request.Headers[KeyHeader].ToString();
        if (key.Length > LongestKey || key.Any(char.IsControl))
        {
            throw RequestException.Of(KeyHeader, $"Give up to {LongestKey} printable characters, such as a UUID.");
        }

        var submission = await Uploads.ReadAsync(request);
        planner.Read(submission);
        var job = await store.AddAsync(submission, key is "" ? null : key);
        await (job.HasEnded ? Task.CompletedTask : queue.EnsureQueuedAsync(job.Id));
        return Results.Accepted($"/v1/jobs/{job.Id}", JobView.Of(job));
    }

    private async Task<IResult> ListAsync(HttpRequest request)
    {
        var query = new Query(request.QueryString.Value, "status", "before", "limit");
        var jobs = await store.ListAsync(
            query.Text("status") is not { } status ? ""
                : Statuses.Contains(status) ? status : throw query.Mismatch("status", "one of: " + string.Join(", ", Statuses)),
            query.Text("before") is not { } before ? "" : IsId(before) ? before : throw query.Mismatch("before", "a job's id"),
            query.Whole("limit", 1, LargestPage) ?? UsualPage);
        return Results.Ok(new { Jobs = jobs.Select(JobView.Of) });
    }

    private async Task<IResult> PlanAsync(string id, HttpContext context)
    {
        var (reply, job) = (new PlanReply(context.Request), await FindAsync(id));
        byte[] plan = await store.PlanOfAsync(id) ?? throw RequestException.Of(
            "id", job.HasEnded
                ? $"The job has ended as {job.Status}, without a plan."
                : "The job has no plan yet. Try again.", StatusCodes.Status409Conflict);
        return await reply.OfAsync(plan, () => store.SubmissionOfAsync(job), context.Response);
    }

    private async Task<JobView> CancelAsync(string id)
    {
        await store.CancelAsync((await FindAsync(id)).Id);
        return JobView.Of(await FindAsync(id));
    }

    private async Task<IResult> DeleteAsync(string id)
    {
        await store.DeleteAsync((await FindAsync(id)).Id);
        return Results.NoContent();
    }

    // It reads the database, so any node can tell of any job. An event is repeated before a proxy would take silence for an end.
    private async IAsyncEnumerable<SseItem<JobView>> FollowAsync(JobRecord? job, [EnumeratorCancellation] CancellationToken aborted)
    {
        (JobView? told, var silence) = (null, TimeSpan.Zero);
        for (; job is not null && !lifetime.ApplicationStopping.IsCancellationRequested; job = await store.FindAsync(job.Id))
        {
            if (JobView.Of(job) != told || (silence += Pulse) >= LongestSilence)
            {
                (told, silence) = (JobView.Of(job), TimeSpan.Zero);
                yield return new SseItem<JobView>(told);
            }

            if (job.HasEnded)
            {
                break;
            }

            await Task.Delay(Pulse, aborted);
        }
    }
}
