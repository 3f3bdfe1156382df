using Pickwalk.Optimisation;
using Pickwalk.Quantities;
using Pickwalk.Routing;
using Pickwalk.Support;
using Pickwalk.TwoStage;

namespace Pickwalk.Paper;

/// <summary>Runs the two-stage variable neighbourhood search of Wu, Cheng and Liu (2022, section 4.6).</summary>
internal sealed class VnsMethod(InitialHeuristic? initial, double perturbationFactor) : PaperMethod(initial)
{
    protected override (BatchRoute[] Routes, Cost LowerBound) Improve(
        SearchRun run, int[][] start, Budget budget, Action<long, int> report)
    {
        var wave = run.Prepared.Wave;
        var findRoute = SecondStage(run, new RouteSearch(wave, budget.Deadline).Descend);
        var search = new TwoStageVns(wave, findRoute, new Incumbent(budget, report), run.Random);
        return (search.Run(start, perturbationFactor), default);
    }
}
