namespace Pickwalk.Scheduling;

/// <summary>Gives finished batches their pickers and times: least lateness first, then priorities early, then an early end.</summary>
internal static class Scheduler
{
    // Jobs that are booked in all trials together, which takes some milliseconds.
    private const long Work = 1_500_000;
    private const int MostMovedAnywhere = 30;

    /// <summary>Each job's picker and start. The result is no worse than taking the jobs in the order given.</summary>
    public static (int Picker, long Start)[] Schedule(TimeWindows roster, TimedBatch[] jobs)
    {
        var dispatcher = new Dispatcher(roster, jobs);
        var bookings = new (int Picker, long Start)[jobs.Length];
        (double Lateness, double Waiting, long End) Judge(int[] sequence)
        {
            (double waiting, long end) = (0, 0);
            double lateness = dispatcher.Simulate(sequence, (job, picker, start) =>
            {
                bookings[job] = (picker, start);
                waiting += (double)jobs[job].Priority * start;
                end = Math.Max(end, start + jobs[job].Duration);
            });
            return (lateness, waiting, end);
        }

        dispatcher.Dispatch();
        int[] dispatched = [.. dispatcher.Sequence];
        int[][] starts =
        [
            dispatched,
            [.. Enumerable.Range(0, jobs.Length)],
            [.. dispatched.OrderByDescending(job => jobs[job].Priority)],
            [.. dispatched.OrderBy(job => (jobs[job].Release, -jobs[job].Priority))],
        ];
        int[] best = starts.MinBy(Judge)!;
        var least = Judge(best);
        long trials = Work / (1 + (jobs.Length * (1 + (roster.PickersFreeAt.Length / 8L))));
        bool mayGain = least.Lateness > 0 || Array.Exists(jobs, job => job.Priority != 0 || job.Release > 0);
        while (mayGain)
        {
            mayGain = false;
            foreach (var (from, to, swaps) in Moves(jobs.Length).TakeWhile(_ => trials-- > 0))
            {
                int[] moved = Moved(best, from, to, swaps);
                if (Judge(moved) is var merit && merit.CompareTo(least) < 0)
                {
                    (best, least, mayGain) = (moved, merit, true);
                }
            }
        }

        Judge(best);
        return bookings;
    }

    private static IEnumerable<(int From, int To, bool Swaps)> Moves(int count)
    {
        for (int step = 1; step < count; step += count <= MostMovedAnywhere ? 1 : step)
        {
            for (int early = 0, late = step; late < count; early++, late++)
            {
                yield return (late, early, false);
                yield return (early, late, false);
                yield return (early, late, true);
            }
        }
    }

    private static int[] Moved(int[] sequence, int from, int to, bool swaps)
    {
        List<int> moved = [.. sequence];
        if (swaps)
        {
            (moved[from], moved[to]) = (moved[to], moved[from]);
        }
        else
        {
            moved.RemoveAt(from);
            moved.Insert(to, sequence[from]);
        }

        return [.. moved];
    }
}
