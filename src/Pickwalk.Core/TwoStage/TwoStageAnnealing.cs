using Pickwalk.Routing;
using Pickwalk.Support;
using Pickwalk.Waves;

namespace Pickwalk.TwoStage;

/// <summary>
/// The simulated annealing of Wu, Cheng and Liu (2022, section 4.5). Its first stage moves orders between batches, and
/// its second stage routes the two batches that each move changes.
/// </summary>
internal static class TwoStageAnnealing
{
    /// <summary>Returns the batches of the best solution found, each with its route.</summary>
    /// <param name="wave">The orders.</param>
    /// <param name="initialBatches">The orders of each batch to start from.</param>
    /// <param name="findRoute">The second stage, which routes the orders of one batch.</param>
    /// <param name="options">The cooling parameters.</param>
    /// <param name="incumbent">Keeps the best solution and counts the steps.</param>
    /// <param name="random">The source of all random choices.</param>
    public static BatchRoute[] Run(
        Wave wave,
        int[][] initialBatches,
        Func<int[], BatchRoute> findRoute,
        AnnealingOptions options,
        Incumbent incumbent,
        Rng random)
    {
        var current = new TwoStageSolution(initialBatches.Select(findRoute), wave.Loads);
        incumbent.KeepIfBetter(current);
        int orderCount = wave.Orders.Count;
        double tickLength = wave.Layout.ToLength(1);
        var cooling = new TwoStageCooling(options, options.BatchChainLength, orderCount, tickLength, random);
        while (orderCount > 1 && !cooling.IsFinished && incumbent.TryTakeStep())
        {
            if (current.RandomMove(random) is not { } move)
            {
                // A step without a feasible move counts as a rejected move, so that the cooling still goes on.
                cooling.Accepts(long.MaxValue);
                continue;
            }

            var newRoutes = current.RoutesAfter(move, findRoute);
            if (cooling.Accepts(current.LengthChange(move, newRoutes)))
            {
                current.Apply(move, newRoutes);
                if (incumbent.KeepIfBetter(current))
                {
                    cooling.RecordImprovement();
                }
            }
        }

        return incumbent.Routes;
    }
}
