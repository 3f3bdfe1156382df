using Pickwalk.Optimisation;
using Pickwalk.Quantities;
using Pickwalk.Routing;
using Pickwalk.Support;
using Pickwalk.TwoStage;

namespace Pickwalk.Paper;

/// <summary>Runs the two-stage simulated annealing of Wu, Cheng and Liu (2022, section 4.5).</summary>
internal sealed class AnnealingMethod(InitialHeuristic? initial, AnnealingOptions options) : PaperMethod(initial)
{
    protected override (BatchRoute[] Routes, Cost LowerBound) Improve(
        SearchRun run, int[][] start, Budget budget, Action<long, int> report)
    {
        var wave = run.Prepared.Wave;
        var routeSearch = new RouteSearch(wave, budget.Deadline);
        var findRoute = SecondStage(run, orders => routeSearch.Anneal(orders, options, run.Random));
        var incumbent = new Incumbent(budget, report);
        return (TwoStageAnnealing.Run(wave, start, findRoute, options, incumbent, run.Random), default);
    }
}
