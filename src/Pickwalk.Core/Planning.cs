using Pickwalk.Batching;
using Pickwalk.Model;
using Pickwalk.Preparation;
using Pickwalk.Routing;
using Pickwalk.Routing.Tours;
using Pickwalk.Support;

namespace Pickwalk;

/// <summary>One call of <see cref="Solver.Solve"/>, from the problem to a plan that is yet to be checked.</summary>
internal sealed class Planning
{
    private readonly SolveOptions options;
    private readonly IProgress<SolveProgress>? progress;
    private readonly Deadline deadline;
    private readonly Wave wave;
    private readonly IRouter router;
    private readonly Workers<ITripCosts> workers;
    private readonly Lock reporting = new();
    private long reportedCost = long.MaxValue;

    public Planning(Problem problem, SolveOptions options, IProgress<SolveProgress>? progress, Deadline deadline)
    {
        (this.options, this.progress, this.deadline) = (options, progress, deadline);
        wave = new Wave(problem);
        router = Routers.For(wave, options.Routing, options.Kernel);
        workers = new Workers<ITripCosts>(options.Threads, router.CreateCosts);
    }

    public Plan Run()
    {
        int[][] firstCome = FirstCome.Fill(wave.Loads, Enumerable.Range(0, wave.Orders.Count));
        var byCode = new LocationOrderRouter(wave);
        long baseline = firstCome.Sum(batch => byCode.Route(new Trip(batch)).Length);

        bool searches = options.Algorithm == Algorithm.Auto && wave.Orders.Count > 1;
        var found = searches ? SearchFrom(firstCome)?.Trips : null;
        Trip[] trips = [.. (found ?? firstCome.Select(batch => new Trip(batch))).OrderBy(trip => trip.Orders.Min())];
        var routed = workers.Run(trips.Length, index => Route(trips[index]));
        return new Plan(routed.Select(route => route.Batch), wave.Unplanned, wave.Layout.ToLength(routed.Sum(route => route.Length)))
        {
            Routing = options.Routing,
            RoutesProvenShortest = router.FindsShortestRoutes,
            Optimal = router.IsExact && wave.Orders.Count <= 1,
            BaselineDistance = wave.Layout.ToLength(baseline),
            Warnings = [.. wave.Warnings],
        };
    }

    // Returns null if there is no time to search.
    private Draft? SearchFrom(int[][] firstCome)
    {
        var (steps, end) = (options.Iterations, deadline);
        if (options.TimeLimit is not null)
        {
            end = deadline.Reserving(TimeToFinish(firstCome));
        }
        else if (steps is null)
        {
            (steps, var time) = Search.DefaultEffort(wave.Orders.Count);
            end = deadline.After(time);
        }

        if (end.HasPassed)
        {
            return null;
        }

        var search = new Search(wave.Loads, workers, new Rng((ulong)options.Seed));
        var start = search.Measure(firstCome);
        Report(start);
        if (options.Initial == InitialBatching.Auto && search.Measure(search.Construct(end)) is var greedy && greedy.Cost < start.Cost)
        {
            Report(start = greedy);
        }

        return search.Improve(start, new Budget(steps, end), Report);
    }

    // Checking takes about as long as preparing did, and routing is timed on a few batches once a first one has warmed it up.
    private TimeSpan TimeToFinish(int[][] batches)
    {
        const int Samples = 4;
        var preparation = deadline.Elapsed;
        Route(new Trip(0));
        var times = batches.Take(batches.Length / Samples < Samples ? 1 : Samples).Select(batch =>
        {
            var before = deadline.Elapsed;
            Route(new Trip(batch));
            return deadline.Elapsed - before;
        });
        return preparation + (times.Min() * batches.Length * 1.5 / Math.Min(options.Threads, Environment.ProcessorCount));
    }

    private (Batch Batch, long Length) Route(Trip trip)
    {
        var route = router.Route(trip);
        return (PlanBuilder.Describe(wave, trip.Orders, route), route.Length);
    }

    private void Report(Draft draft)
    {
        lock (reporting)
        {
            if (draft.Cost < reportedCost)
            {
                reportedCost = draft.Cost;
                progress?.Report(new SolveProgress(deadline.Elapsed, wave.Layout.ToLength(draft.Cost), draft.Trips.Count));
            }
        }
    }
}
