using System.Diagnostics;
using Google.OrTools.ConstraintSolver;
using Google.Protobuf.WellKnownTypes;
using Pickwalk.Checking;
using Pickwalk.Model;
using Pickwalk.Routing;
using Pickwalk.Solving;
using Pickwalk.Waves;

namespace Pickwalk.Benchmarks;

/// <summary>
/// Solves a batching problem with OR-Tools' vehicle routing solver, for comparison. A vehicle is a batch, and a node is
/// an order.
/// </summary>
/// <remarks>
/// The obvious model has a node for each pick, and keeps an order's picks on one vehicle. With it the solver never
/// improves its first batches, because its moves shift a few nodes and not a whole order. So here an arc costs the tour
/// of its two orders together, less half of the tour of each alone. That is exact for batches of one or two orders.
/// Every solution that the solver visits is then measured with shortest tours, and the best is kept.
/// </remarks>
internal static class OrToolsRoutingSolver
{
    /// <summary>Returns the distance of the best plan found, as measured by Pickwalk's checker.</summary>
    public static double Solve(Problem problem, TimeSpan limit)
    {
        var stopwatch = Stopwatch.StartNew();
        var wave = new Wave(problem);
        var router = RouterFactory.For(wave, RoutingPolicy.Optimal, CostKernel.Auto);
        var evaluator = router.CreateEvaluator();

        // Node 0 is the depot, which stands for no order. Arc costs are doubled, so that the halves are integers.
        int[] orderOfNode = [.. Enumerable.Range(SearchBatch.NoOrder, wave.Orders.Count + 1)];
        long Cost(params int[] batch) => evaluator.Evaluate([.. batch.Except([SearchBatch.NoOrder])]).Cost;
        using var indices = new RoutingIndexManager(orderOfNode.Length, wave.Orders.Count, 0);
        using var model = new RoutingModel(indices);
        long[] ArcCostsFrom(int from) =>
            Array.ConvertAll(orderOfNode, to => (2 * Cost(from, to)) - Cost(from) - Cost(to));
        long[][] arcCosts = Array.ConvertAll(orderOfNode, ArcCostsFrom);
        model.SetArcCostEvaluatorOfAllVehicles(model.RegisterTransitMatrix(arcCosts));
        for (int measure = 0; measure < wave.Loads.Limits.Length; measure++)
        {
            long[] loads = Array.ConvertAll(orderOfNode, order => wave.Loads.Of(order)[measure]);
            model.AddDimension(
                model.RegisterUnaryTransitVector(loads),
                slack_max: 0,
                capacity: wave.Loads.Limits[measure],
                fix_start_cumul_to_zero: true,
                name: $"load {measure}");
        }

        IEnumerable<int> OrdersOf(int vehicle)
        {
            long Next(long index) => model.NextVar(index).Value();
            for (long index = Next(model.Start(vehicle)); !model.IsEnd(index); index = Next(index))
            {
                yield return orderOfNode[indices.IndexToNode(index)];
            }
        }

        (int[][] Batches, long Cost) best = ([], long.MaxValue);
        model.AddAtSolutionCallback(() =>
        {
            int[][] batches =
            [
                .. Enumerable.Range(0, wave.Orders.Count)
                    .Select(vehicle => OrdersOf(vehicle).ToArray())
                    .Where(batch => batch.Length > 0),
            ];
            long cost = batches.Sum(Cost);
            if (cost < best.Cost)
            {
                best = (batches, cost);
            }
        });

        var settings = operations_research_constraint_solver.DefaultRoutingSearchParameters();
        settings.FirstSolutionStrategy = FirstSolutionStrategy.Types.Value.Savings;
        settings.LocalSearchMetaheuristic = LocalSearchMetaheuristic.Types.Value.GuidedLocalSearch;
        settings.TimeLimit = Duration.FromTimeSpan(limit - stopwatch.Elapsed);
        model.SolveWithParameters(settings);

        Batch ToBatch(BatchRoute route)
        {
            OrderShare[] shares = Array.ConvertAll(route.Orders, order => wave.Orders[order]);
            var picksAt = shares.SelectMany(share => share.Lines, (share, line) => (share.Order.Id, Line: line))
                .ToLookup(pick => pick.Line.Location, pick => new Pick(pick.Id, pick.Line.Sku, pick.Line.Quantity));
            var stops = route.Locations.Select(at => new PickStop(wave.Codes[at], picksAt[wave.Codes[at]]));
            return new Batch(shares.Select(share => share.Order.Id), stops, double.NaN);
        }

        var routes = best.Batches.Select(batch => router.Route(new SearchBatch(batch)));
        var plan = new Plan(routes.Select(ToBatch), unplanned: [], double.NaN);
        var result = PlanChecker.Check(problem, plan);
        return result.IsSound ? result.Distance : throw new InvalidOperationException(result.Violations[0].Message);
    }
}
