using System.Data.Common;
using Microsoft.Extensions.Hosting;
using Pickwalk.Application.Errors;
using Pickwalk.Server.Storage;
using Quartz;

namespace Pickwalk.Server.Jobs;

/// <summary>
/// Regularly deletes expired jobs, and queues unfinished jobs that are missing from the queue. A job can be missing if
/// a server died between storing and queueing it, or could not store its result. Several servers may do this at once.
/// </summary>
internal sealed partial class Housekeeping(JobStore store, JobQueue queue, ILogger<Housekeeping> logger)
    : BackgroundService
{
    private static readonly TimeSpan Interval = TimeSpan.FromSeconds(30);

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        using var timer = new PeriodicTimer(Interval);
        do
        {
            try
            {
                await store.DeleteExpiredAsync();
                var unfinished = await store.UnfinishedIdsAsync();
                foreach (string id in unfinished.TakeWhile(_ => !stoppingToken.IsCancellationRequested))
                {
                    await queue.EnsureQueuedAsync(id);
                }
            }
            catch (Exception error) when (InputErrors.IsLackOfMemory(error))
            {
                // A job has filled the memory, so even logging could fail. An exception here would stop the server.
            }
            catch (Exception error) when (error is DbException or SchedulerException)
            {
                LogFailure(error);
            }
        }
        while (await timer.WaitForNextTickAsync(stoppingToken));
    }

    [LoggerMessage(LogLevel.Warning, "Housekeeping failed, and will be tried again")]
    private partial void LogFailure(Exception error);
}
