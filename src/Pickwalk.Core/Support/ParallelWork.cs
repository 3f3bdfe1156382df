using System.Runtime.ExceptionServices;

namespace Pickwalk.Support;

/// <summary>Runs numbered tasks on a fixed number of threads.</summary>
internal static class ParallelWork
{
    /// <summary>Lets each thread take the next task until none is left. The first exception is rethrown.</summary>
    /// <param name="count">The number of tasks.</param>
    /// <param name="threads">The maximum number of threads.</param>
    /// <param name="work">Does one task. It is given the thread's number and the task's number.</param>
    public static void Run(int count, int threads, Action<int, int> work)
    {
        int lastTaken = -1;
        void TakeTasks(int thread)
        {
            for (int task = Interlocked.Increment(ref lastTaken);
                task < count;
                task = Interlocked.Increment(ref lastTaken))
            {
                work(thread, task);
            }
        }

        try
        {
            Parallel.For(0, Math.Min(count, threads), TakeTasks);
        }
        catch (AggregateException failure)
        {
            ExceptionDispatchInfo.Throw(failure.InnerExceptions[0]);
        }
    }
}
