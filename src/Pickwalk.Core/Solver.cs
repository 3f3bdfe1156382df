using Pickwalk.Batching;
using Pickwalk.Checking;
using Pickwalk.Model;
using Pickwalk.Preparation;
using Pickwalk.Routing;
using Pickwalk.Routing.Tours;
using Pickwalk.Support;

namespace Pickwalk;

/// <summary>Plans batches and routes.</summary>
public static class Solver
{
    /// <summary>Groups a problem's orders into batches that fit the cart, and routes each batch.</summary>
    /// <param name="problem">The warehouse, the cart and the orders.</param>
    /// <param name="options">How to solve it; the defaults if null.</param>
    /// <param name="progress">Told of shorter plans, one report at a time, on any of the solver's threads.</param>
    /// <param name="cancellation">Ends the search early. The best plan so far is returned; nothing is thrown.</param>
    /// <returns>A plan that has passed <see cref="PlanChecker"/>. Each order is in one batch, or listed as unplanned with its reason.</returns>
    public static Plan Solve(
        Problem problem, SolveOptions? options = null, IProgress<SolveProgress>? progress = null, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(problem);
        options ??= new SolveOptions();
        var deadline = new Deadline(options.Clock, options.Clock.GetTimestamp(), options.TimeLimit, cancellation);
        var wave = new Wave(problem);
        var router = Routers.For(wave, options.Routing, options.Kernel);
        var workers = new Workers<IBatchCosts>(options.Threads, router.CreateCosts);
        int[][] firstCome = FirstCome.Fill(wave.Loads, Enumerable.Range(0, wave.Orders.Count));
        var byCode = new LocationOrderRouter(wave);
        long baseline = firstCome.Sum(batch => byCode.Route(batch).Length);

        int[][] batches = firstCome;
        if (options.Algorithm == Algorithm.Auto && wave.Orders.Count > 1)
        {
            var search = new Search(wave.Loads, workers, new Rng((ulong)options.Seed), (cost, count, _) => progress?.Report(new(deadline.Elapsed, wave.Layout.ToLength(cost), count)));
            var start = search.Construct(deadline);
            batches = search.Improve(start, new Budget(options.Iterations, deadline)).Batches;
        }

        batches = [.. batches.OrderBy(batch => batch.Min())];
        var routed = workers.Run(batches.Length, (_, index) =>
        {
            var route = router.Route(batches[index]);
            return (Batch: PlanBuilder.Describe(wave, batches[index], route), route.Length);
        });
        var plan = new Plan(routed.Select(result => result.Batch), wave.Unplanned, wave.Layout.ToLength(routed.Sum(result => result.Length)))
        {
            Routing = options.Routing,
            RoutesProvenShortest = router.FindsShortestRoutes,
            Optimal = router.IsExact && wave.Orders.Count <= 1,
            BaselineDistance = wave.Layout.ToLength(baseline),
            Warnings = [.. wave.Warnings],
        };
        return PlanChecker.Check(problem, plan) is { Violations: [var violation, ..] }
            ? throw new InvalidOperationException($"Pickwalk made a faulty plan, which is a bug in Pickwalk: {violation}")
            : plan;
    }
}
