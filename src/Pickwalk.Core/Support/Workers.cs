namespace Pickwalk.Support;

/// <summary>A fixed number of threads, each with a workspace that it keeps from one job to the next.</summary>
internal sealed class Workers<TWorkspace>(int threads, Func<TWorkspace> create)
    where TWorkspace : class
{
    private readonly TWorkspace?[] workspaces = new TWorkspace?[threads];

    public int Threads => threads;

    /// <summary>Does every job and returns the results in the jobs' order. A result must not depend on which workspace it got.</summary>
    public TResult[] Run<TResult>(int jobs, Func<TWorkspace, int, TResult> work) => Share(jobs, (worker, job) => work(this[worker], job));

    /// <summary>Does jobs that have no result.</summary>
    public void Each(int jobs, Action<TWorkspace, int> work) => ParallelWork.Run(jobs, threads, (worker, job) => work(this[worker], job));

    /// <summary>A thread's workspace, for work that stays with one from job to job.</summary>
    public TWorkspace this[int thread] => workspaces[thread] ??= create();

    /// <summary>Does jobs that need no workspace.</summary>
    public TResult[] Run<TResult>(int jobs, Func<int, TResult> work) => Share(jobs, (_, job) => work(job));

    private TResult[] Share<TResult>(int jobs, Func<int, int, TResult> work)
    {
        var results = new TResult[jobs];
        ParallelWork.Run(jobs, threads, (worker, job) => results[job] = work(worker, job));
        return results;
    }
}
