using Pickwalk.Preparation;
using Pickwalk.Routing;
using Pickwalk.Support;

namespace Pickwalk.TwoStage;

/// <summary>Section 4.5: anneals the batches, and routes the two that each move changes.</summary>
internal static class TwoStageAnnealing
{
    public static Walk[] Run(Wave wave, int[][] initial, Func<int[], Walk> route, AnnealingOptions options, Incumbent best, Rng random)
    {
        var current = new Solution(initial.Select(route), wave.Loads);
        best.Offer(current);
        var thermostat = new Thermostat(options, options.BatchChainLength, wave.Orders.Count, wave.Layout.ToLength(1), random);
        while (wave.Orders.Count > 1 && !thermostat.IsDone && best.TakeStep())
        {
            if (current.RandomMove(random) is not { } move)
            {
                thermostat.Accepts(long.MaxValue);
                continue;
            }

            var routed = current.Route(move, route);
            if (thermostat.Accepts(current.Change(move, routed)))
            {
                current.Apply(move, routed);
                if (best.Offer(current))
                {
                    thermostat.NoteImprovement();
                }
            }
        }

        return best.Walks;
    }
}
