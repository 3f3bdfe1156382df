namespace Pickwalk.Support;

/// <summary>
/// A fixed number of threads. Each has a workspace, such as its own buffers, which it keeps from one task to the next.
/// </summary>
internal sealed class Workers<TWorkspace>(int threads, Func<TWorkspace> createWorkspace)
    where TWorkspace : class
{
    private readonly TWorkspace?[] workspaces = new TWorkspace?[threads];

    public int Threads => threads;

    /// <summary>A thread's workspace, which is created on first use.</summary>
    public TWorkspace this[int thread] => workspaces[thread] ??= createWorkspace();

    /// <summary>
    /// Runs the tasks 0 to <paramref name="count"/> − 1, and returns their results in that order. A task can get any
    /// thread's workspace, so its result must not depend on which.
    /// </summary>
    public TResult[] Run<TResult>(int count, Func<TWorkspace, int, TResult> work) =>
        Collect(count, (thread, task) => work(this[thread], task));

    /// <summary>Runs tasks that need no workspace.</summary>
    public TResult[] Run<TResult>(int count, Func<int, TResult> work) => Collect(count, (_, task) => work(task));

    /// <summary>Runs tasks that have no result.</summary>
    public void Each(int count, Action<TWorkspace, int> work) =>
        ParallelWork.Run(count, threads, (thread, task) => work(this[thread], task));

    private TResult[] Collect<TResult>(int count, Func<int, int, TResult> work)
    {
        var results = new TResult[count];
        ParallelWork.Run(count, threads, (thread, task) => results[task] = work(thread, task));
        return results;
    }
}
