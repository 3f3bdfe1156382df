using Pickwalk.Bounds;
using Pickwalk.Optimisation;
using Pickwalk.Quantities;
using Pickwalk.Routing;
using Pickwalk.Routing.Tours;
using Pickwalk.Solving;
using Pickwalk.Support;

namespace Pickwalk.Paper;

/// <summary>Solves the integer model of Wu, Cheng and Liu (2022, section 3). It is for a few orders only.</summary>
internal sealed class IntegerModelMethod(InitialHeuristic? initial) : PaperMethod(initial)
{
    public override void RequireSuitable(PreparedProblem prepared)
    {
        base.RequireSuitable(prepared);
        if (prepared.Wave.Orders.Count > 0)
        {
            IntegerModel.RequireSuitable(prepared.Wave, prepared.Context.Settings.Routing);
        }
    }

    protected override (BatchRoute[] Routes, Cost LowerBound) Improve(
        SearchRun run, int[][] start, Budget budget, Action<long, int> report)
    {
        var wave = run.Prepared.Wave;
        var locationCodeRouter = new LocationOrderRouter(wave);
        var initialRoutes = Array.ConvertAll(start, orders => locationCodeRouter.Route(new SearchBatch(orders)));
        if (budget.Deadline.HasPassed)
        {
            return (initialRoutes, default);
        }

        var (modelRoutes, bound) = new IntegerModel(wave, initialRoutes)
            .Solve(budget.Deadline, budget.Steps, run.Settings.Threads, run.Settings.Seed, report);
        bool isNoWorse = modelRoutes?.Sum(route => route.Length) <= initialRoutes.Sum(route => route.Length);

        // If loads were rounded up, the model has ruled out batches that really fit, and its bound is not valid.
        return (isNoWorse ? modelRoutes! : initialRoutes, wave.Loads.AreExact ? new Cost(bound) : default);
    }
}
