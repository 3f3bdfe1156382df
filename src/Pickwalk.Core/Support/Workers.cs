using System.Runtime.ExceptionServices;

namespace Pickwalk.Support;

/// <summary>A fixed number of threads, each with a workspace that it keeps from one job to the next.</summary>
internal sealed class Workers<TWorkspace>(int threads, Func<TWorkspace> create)
    where TWorkspace : class
{
    private readonly TWorkspace?[] workspaces = new TWorkspace?[threads];

    public int Threads => threads;

    /// <summary>Does every job and returns the results in the jobs' order. A result must not depend on which workspace it got.</summary>
    public TResult[] Run<TResult>(int jobs, Func<TWorkspace, int, TResult> work)
    {
        var results = new TResult[jobs];
        int taken = -1;
        void TakeJobs(int worker)
        {
            for (int job; (job = Interlocked.Increment(ref taken)) < jobs;)
            {
                results[job] = work(workspaces[worker] ??= create(), job);
            }
        }

        try
        {
            Parallel.For(0, Math.Min(jobs, threads), TakeJobs);
        }
        catch (AggregateException failure)
        {
            ExceptionDispatchInfo.Throw(failure.InnerExceptions[0]);
        }

        return results;
    }
}
