using System.Runtime.ExceptionServices;

namespace Pickwalk.Support;

internal static class ParallelWork
{
    /// <summary>
    /// Has each thread take the next job until none is left. <paramref name="work"/> gets the thread's number and the job's.
    /// </summary>
    public static void Run(int jobs, int threads, Action<int, int> work)
    {
        int taken = -1;
        void TakeJobs(int thread)
        {
            for (int job; (job = Interlocked.Increment(ref taken)) < jobs;)
            {
                work(thread, job);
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
    }
}
