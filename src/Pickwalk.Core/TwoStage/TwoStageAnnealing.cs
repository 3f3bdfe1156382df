using Pickwalk.Routing;
using Pickwalk.Support;
using Pickwalk.Waves;

namespace Pickwalk.TwoStage;

/// <summary>Section 4.5: anneals the batches, and routes the two that each move changes.</summary>
internal static class TwoStageAnnealing
{
    public static BatchRoute[] Run(Wave wave, int[][] initial, Func<int[], BatchRoute> route, AnnealingOptions options, Incumbent best, Rng random)
    {
        var current = new TwoStageSolution(initial.Select(route), wave.Loads);
        best.Offer(current);
        var thermostat = new TwoStageCooling(options, options.BatchChainLength, wave.Orders.Count, wave.Layout.ToLength(1), random);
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
