using System.Runtime.CompilerServices;

namespace Pickwalk.Scheduling;

/// <summary>
/// Finds a sequence of jobs with little lateness, quickly enough to judge a move of the search. A sequence stands for a schedule: each
/// job in turn goes to the picker who is free first. Some sequence is always best, and none gets worse when a job gets shorter.
/// An instance is one thread's workspace for a fixed number of jobs, of which some may be empty.
/// </summary>
internal sealed class Dispatcher(TimeWindows roster, TimedBatch[] jobs)
{
    private const int MostPermuted = 6, MostSearched = 200, MostBacktracks = 200;

    private readonly int[] byDue = [.. Enumerable.Range(0, jobs.Length).Order(Comparer<int>.Create((a, b) => Compare(jobs, a, b)))];
    private readonly int[] trial = new int[jobs.Length], best = new int[jobs.Length];
    private readonly long[] free = new long[roster.PickersFreeAt.Length];
    private readonly long[] starts = new long[jobs.Length];
    private readonly PriorityQueue<int, long> unreleased = new(), ready = new();
    private int count, backtracks;
    private double least;

    /// <summary>The jobs that are not empty, as the last <see cref="Dispatch"/> put them.</summary>
    public ReadOnlySpan<int> Sequence => best.AsSpan(0, count);

    /// <summary>Sequences the jobs as they are now, and returns the lateness. It is the least possible for a few jobs.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Dispatch()
    {
        bool hasReleases = Sort();
        least = double.PositiveInfinity;
        Offer(byDue);
        if (least > 0 && hasReleases)
        {
            Offer(WithoutWaiting());
        }

        if (least > 0 && count <= MostPermuted)
        {
            byDue.CopyTo(trial, 0);
            roster.PickersFreeAt.CopyTo(free);
            Permute(0, 0);
        }
        else if (least > 0 && count <= MostSearched && free.Length > 1 && MayBeOnTime())
        {
            backtracks = 0;
            roster.PickersFreeAt.CopyTo(free);
            if (AssignOnTime(0))
            {
                byDue.CopyTo(trial, 0);
                starts.AsSpan(0, count).Sort(trial.AsSpan(0, count));
                Offer(trial);
            }
        }

        return least;
    }

    /// <summary>The lateness of a sequence. <paramref name="book"/> hears each job with its picker and start.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Simulate(ReadOnlySpan<int> sequence, Action<int, int, long>? book = null)
    {
        roster.PickersFreeAt.CopyTo(free);
        double lateness = 0;
        foreach (int job in sequence)
        {
            int picker = FirstFree();
            long start = Math.Max(free[picker], jobs[job].Release);
            lateness += roster.Lateness(jobs[job], free[picker] = start + jobs[job].Duration);
            book?.Invoke(job, picker, start);
        }

        return lateness;
    }

    // Among equally urgent jobs the longest go first, so that the pickers finish together.
    private static int Compare(TimedBatch[] jobs, int a, int b) =>
        jobs[a].Due != jobs[b].Due ? jobs[a].Due.CompareTo(jobs[b].Due)
        : jobs[a].Priority != jobs[b].Priority ? jobs[b].Priority.CompareTo(jobs[a].Priority)
        : jobs[a].Duration != jobs[b].Duration ? jobs[b].Duration.CompareTo(jobs[a].Duration)
        : a - b;

    // By insertion, since few jobs have changed. Returns whether any has to wait for its release.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool Sort()
    {
        (count, bool hasReleases) = (0, false);
        for (int next = 0; next < byDue.Length; next++)
        {
            int job = byDue[next], at = next;
            for (; at > 0 && Compare(jobs, job, byDue[at - 1]) < 0; at--)
            {
                byDue[at] = byDue[at - 1];
            }

            byDue[at] = job;
            count += jobs[job].Due == long.MaxValue ? 0 : 1;
            hasReleases |= jobs[job].Release > 0;
        }

        return hasReleases;
    }

    private void Offer(int[] sequence)
    {
        if (Simulate(sequence.AsSpan(0, count)) is var lateness && lateness < least)
        {
            least = lateness;
            sequence.CopyTo(best, 0);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int FirstFree()
    {
        int first = 0;
        for (int picker = 1; picker < free.Length; picker++)
        {
            first = free[picker] < free[first] ? picker : first;
        }

        return first;
    }

    // A picker who is free takes the most urgent job that is released.
    private int[] WithoutWaiting()
    {
        roster.PickersFreeAt.CopyTo(free);
        for (int rank = 0; rank < count; rank++)
        {
            unreleased.Enqueue(rank, jobs[byDue[rank]].Release);
        }

        for (int next = 0; next < count; next++)
        {
            int picker = FirstFree();
            long now = free[picker];
            while (unreleased.TryPeek(out int rank, out long release) && (release <= now || ready.Count == 0))
            {
                ready.Enqueue(unreleased.Dequeue(), rank);
                now = Math.Max(now, release);
            }

            var job = jobs[trial[next] = byDue[ready.Dequeue()]];
            free[picker] = Math.Max(now, job.Release) + job.Duration;
        }

        return trial;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Permute(int placed, double lateness)
    {
        if (placed == count && lateness < least)
        {
            least = lateness;
            trial.CopyTo(best, 0);
        }

        int picker = FirstFree();
        long before = free[picker];
        double floor = lateness;
        for (int i = placed; i < count; i++)
        {
            floor += roster.Lateness(jobs[trial[i]], Math.Max(before, jobs[trial[i]].Release) + jobs[trial[i]].Duration);
        }

        for (int i = placed; i < count && floor < least; i++)
        {
            (trial[placed], trial[i]) = (trial[i], trial[placed]);
            ref readonly var job = ref jobs[trial[placed]];
            Permute(placed + 1, lateness + roster.Lateness(job, free[picker] = Math.Max(before, job.Release) + job.Duration));
            (trial[placed], trial[i], free[picker]) = (trial[i], trial[placed], before);
        }
    }

    // Whether the pickers have enough time before each due time, if jobs could be shared.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool MayBeOnTime()
    {
        double work = 0;
        foreach (int job in byDue.AsSpan(0, count))
        {
            double time = 0;
            foreach (long from in roster.PickersFreeAt)
            {
                time += Math.Max(0, jobs[job].Due - from);
            }

            if ((work += jobs[job].Duration) > time)
            {
                return false;
            }
        }

        return true;
    }

    // Each picker takes the own jobs by due time, so only their assignment is open.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool AssignOnTime(int rank)
    {
        for (int picker = 0; rank < count && picker < free.Length && backtracks < MostBacktracks; picker++)
        {
            ref readonly var job = ref jobs[byDue[rank]];
            long before = free[picker];
            starts[rank] = Math.Max(before, job.Release);
            if (starts[rank] + job.Duration <= job.Due && Array.IndexOf(free, before) == picker)
            {
                free[picker] = starts[rank] + job.Duration;
                if (AssignOnTime(rank + 1))
                {
                    return true;
                }

                free[picker] = before;
                backtracks++;
            }
        }

        return rank == count;
    }
}
