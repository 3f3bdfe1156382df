using Pickwalk.Quantities;
using Pickwalk.Waves;

namespace Pickwalk.Scheduling;

/// <summary>
/// Gives finished batches their pickers and start times, by local search over their sequence. It minimises the lateness
/// first, then the start times of batches with priority, and then the makespan.
/// </summary>
internal static class Scheduler
{
    // The local search simulates this many batches in total, which takes a few milliseconds.
    private const long MaxBatchesSimulated = 1_500_000;

    // With more batches than this, a batch is moved only by 1, 2, 4, 8... positions.
    private const int MaxBatchesForAllMoves = 30;

    /// <summary>Schedules batches. The result is no worse than the given sequence.</summary>
    /// <returns>Each batch's picker and start, and the sum of the orders' weighted delays in TimeSpan ticks.</returns>
    public static (PickerAssignment[] Assignments, double Lateness) Schedule(
        RoutedBatch[] routed, TimeSpan[] pickersFreeAt, Func<RoutedBatch, TimeSpan> durationOf)
    {
        var windows = new TimeWindows(pickersFreeAt, routed.SelectMany(batch => batch.Shares), _ => TimeSpan.Zero);
        int nextOrder = 0;
        var batches = Array.ConvertAll(
            routed, batch => windows.ToTimedBatch([.. batch.Shares.Select(_ => nextOrder++)], durationOf(batch).Ticks));
        var dispatcher = new Dispatcher(windows, batches);
        var assignments = new PickerAssignment[batches.Length];

        // Also writes the sequence's assignments. The cost is left out, since no sequence changes it.
        ObjectiveValue Evaluate(int[] sequence)
        {
            double priorityWaiting = 0;
            long end = 0;
            double lateness = dispatcher.Simulate(sequence, (batch, picker, start) =>
            {
                assignments[batch] = new PickerAssignment(picker, TimeSpan.FromTicks(start));
                priorityWaiting += (double)batches[batch].Priority * start;
                end = Math.Max(end, start + batches[batch].Duration);
            });
            var makespan = TimeSpan.FromTicks(end);
            return new ObjectiveValue(lateness, Cost: default)
            {
                PriorityWaiting = priorityWaiting,
                Makespan = makespan,
            };
        }

        int[] best = InitialSequences(dispatcher, batches).MinBy(Evaluate)!;
        var bestValue = Evaluate(best);
        long trialsLeft = MaxBatchesSimulated / (1 + (batches.Length * (1 + (pickersFreeAt.Length / 8L))));
        bool mayImprove =
            bestValue.Lateness > 0 || Array.Exists(batches, batch => batch.Priority != 0 || batch.Release > 0);
        while (mayImprove)
        {
            mayImprove = false;
            foreach (var move in Moves(batches.Length).TakeWhile(_ => trialsLeft-- > 0))
            {
                int[] moved = Apply(move, best);
                var value = Evaluate(moved);
                if (value < bestValue)
                {
                    (best, bestValue) = (moved, value);
                    mayImprove = true;
                }
            }
        }

        return (assignments, Evaluate(best).Lateness);
    }

    private static int[][] InitialSequences(Dispatcher dispatcher, TimedBatch[] batches)
    {
        dispatcher.Dispatch();
        int[] byDueTime = [.. dispatcher.Sequence];
        return
        [
            byDueTime,
            [.. Enumerable.Range(0, batches.Length)],
            [.. byDueTime.OrderByDescending(batch => batches[batch].Priority)],
            [.. byDueTime.OrderBy(batch => (batches[batch].Release, -batches[batch].Priority))],
        ];
    }

    private static IEnumerable<Move> Moves(int count)
    {
        for (int gap = 1; gap < count; gap += count <= MaxBatchesForAllMoves ? 1 : gap)
        {
            for (int early = 0, late = gap; late < count; early++, late++)
            {
                yield return new Move(late, early, IsSwap: false);
                yield return new Move(early, late, IsSwap: false);
                yield return new Move(early, late, IsSwap: true);
            }
        }
    }

    private static int[] Apply(Move move, int[] sequence)
    {
        List<int> moved = [.. sequence];
        if (move.IsSwap)
        {
            (moved[move.From], moved[move.To]) = (moved[move.To], moved[move.From]);
        }
        else
        {
            moved.RemoveAt(move.From);
            moved.Insert(move.To, sequence[move.From]);
        }

        return [.. moved];
    }

    /// <summary>Moves the batch at one position of the sequence to another, or swaps the two.</summary>
    private readonly record struct Move(int From, int To, bool IsSwap);
}
