using System.Runtime.CompilerServices;
using Pickwalk.Routing;
using Pickwalk.Support;
using Pickwalk.Waves;

namespace Pickwalk.TwoStage;

/// <summary>
/// The second stage of the two methods of Wu, Cheng and Liu (2022), which finds a route for the orders of one batch.
/// After the deadline, each method returns the best route that it has.
/// </summary>
internal sealed class RouteSearch(Wave wave, Deadline deadline)
{
    private const int TrialsBetweenDeadlineChecks = 1 << 14;

    // In a route with more stops than this, a move is slow, so the deadline is checked at every trial.
    private const int LongRouteStops = 1000;
    private const int StopsBetweenDeadlineChecks = 64;

    private readonly StopSequence sequence = new(wave);

    /// <summary>Simulated annealing with random insertions and swaps (section 4.5, steps 6 to 17).</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public BatchRoute Anneal(int[] orders, AnnealingOptions options, Rng random)
    {
        sequence.Reset(orders);
        var best = sequence.ToRoute();
        int stopCount = sequence.StopCount;
        double tickLength = wave.Layout.ToLength(1);
        var cooling = new TwoStageCooling(options, options.RouteChainLength, stopCount, tickLength, random);
        for (int trial = 0; stopCount > 1 && !cooling.IsFinished; trial++)
        {
            if ((stopCount > LongRouteStops || trial % TrialsBetweenDeadlineChecks == 0) && deadline.HasPassed)
            {
                break;
            }

            // Draws two different positions.
            int first = 1 + random.Next(stopCount);
            int second = 1 + random.Next(stopCount - 1);
            second += second >= first ? 1 : 0;
            bool isSwap = random.Next(2) == 0;
            long change = LengthChange(isSwap, first, second);
            if (!cooling.Accepts(change))
            {
                continue;
            }

            Apply(isSwap, first, second, change);
            if (sequence.Length < best.Length)
            {
                best = sequence.ToRoute();
                cooling.RecordImprovement();
            }
        }

        return best;
    }

    /// <summary>
    /// Variable neighbourhood descent (section 4.6, step 4): insertions while any shortens the route, then swaps, and
    /// so on until neither does.
    /// </summary>
    public BatchRoute Descend(int[] orders)
    {
        sequence.Reset(orders);
        bool hasImproved = true;
        while (hasImproved && !deadline.HasPassed)
        {
            hasImproved = ApplyImprovingMoves(isSwap: false) || ApplyImprovingMoves(isSwap: true);
        }

        return sequence.ToRoute();
    }

    // Tries each insertion or each swap once, and applies those that shorten the route. Returns whether any did.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool ApplyImprovingMoves(bool isSwap)
    {
        long lengthBefore = sequence.Length;
        int stopCount = sequence.StopCount;
        for (int first = 1; first <= stopCount; first++)
        {
            if (first % StopsBetweenDeadlineChecks == 0 && deadline.HasPassed)
            {
                break;
            }

            for (int second = isSwap ? first + 1 : 1; second <= stopCount; second++)
            {
                long change = first == second ? 0 : LengthChange(isSwap, first, second);
                if (change < 0)
                {
                    Apply(isSwap, first, second, change);
                }
            }
        }

        return sequence.Length < lengthBefore;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private long LengthChange(bool isSwap, int first, int second) =>
        isSwap ? sequence.SwapChange(first, second) : sequence.InsertionChange(first, second);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Apply(bool isSwap, int first, int second, long change)
    {
        if (isSwap)
        {
            sequence.Swap(first, second, change);
        }
        else
        {
            sequence.Insert(first, second, change);
        }
    }
}
