using System.Data.Common;
using Microsoft.Extensions.Hosting;
using Pickwalk.Server.Storage;
using Quartz;

namespace Pickwalk.Server.Jobs;

/// <summary>
/// Deletes old jobs, and queues those that are stored but not queued: a node died between the two steps, or could not save a result.
/// Any number of nodes may do this at once.
/// </summary>
internal sealed partial class Housekeeping(JobStore store, JobQueue queue, ILogger<Housekeeping> logger) : BackgroundService
{
    private static readonly TimeSpan Interval = TimeSpan.FromSeconds(30);

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        using var timer = new PeriodicTimer(Interval);
        do
        {
            try
            {
                await store.ExpireAsync();
                foreach (string id in (await store.UnfinishedAsync()).TakeWhile(_ => !stoppingToken.IsCancellationRequested))
                {
                    await queue.EnsureQueuedAsync(id);
                }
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
