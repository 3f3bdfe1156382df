using System.Diagnostics;
using Google.OrTools.ConstraintSolver;
using Google.Protobuf.WellKnownTypes;
using Pickwalk.Assembling;
using Pickwalk.Checking;
using Pickwalk.Model;
using Pickwalk.Routing;
using Pickwalk.Solving;
using Pickwalk.Waves;

namespace Pickwalk.Benchmarks;

/// <summary>The same problem in OR-Tools' routing solver: a vehicle is a trip, and a node is an order.</summary>
/// <remarks>
/// With a node for each pick and same-vehicle constraints, the solver never leaves its first batches, since its moves shift a few
/// nodes and not a whole order. So here an arc costs what its two orders cost together, less half of what each costs alone, which is
/// exact for batches of one or two. Every plan that the solver passes is measured with shortest routes, and the best is kept.
/// </remarks>
internal static class RoutingPeer
{
    public static double Solve(Problem problem, TimeSpan limit)
    {
        var clock = Stopwatch.StartNew();
        var wave = new Wave(problem);
        var router = RouterFactory.For(wave, RoutingPolicy.Optimal, CostKernel.Auto);
        var costs = router.CreateEvaluator();

        // Node 0 is the depot, and costs are doubled to keep the halves whole.
        int[] orders = [.. Enumerable.Range(SearchBatch.NoOrder, wave.Orders.Count + 1)];
        long Cost(params int[] batch) => costs.Evaluate([.. batch.Except([SearchBatch.NoOrder])]).Cost;
        using var indices = new RoutingIndexManager(orders.Length, wave.Orders.Count, 0);
        using var model = new RoutingModel(indices);
        model.SetArcCostEvaluatorOfAllVehicles(
            model.RegisterTransitMatrix(
                Array.ConvertAll(orders, from => Array.ConvertAll(orders, to => (2 * Cost(from, to)) - Cost(from) - Cost(to)))));
        for (int measure = 0; measure < wave.Loads.Limits.Length; measure++)
        {
            long[] loads = Array.ConvertAll(orders, order => wave.Loads.Of(order)[measure]);
            model.AddDimension(model.RegisterUnaryTransitVector(loads), 0, wave.Loads.Limits[measure], true, $"load {measure}");
        }

        IEnumerable<int> OrdersOf(int vehicle)
        {
            for (long index = model.NextVar(model.Start(vehicle)).Value(); !model.IsEnd(index); index = model.NextVar(index).Value())
            {
                yield return orders[indices.IndexToNode(index)];
            }
        }

        (int[][] Batches, long Cost) best = ([], long.MaxValue);
        model.AddAtSolutionCallback(() =>
        {
            int[][] batches =
            [
                .. Enumerable.Range(0, wave.Orders.Count).Select(vehicle => OrdersOf(vehicle).ToArray()).Where(batch => batch.Length > 0),
            ];
            best = batches.Sum(Cost) is var cost && cost < best.Cost ? (batches, cost) : best;
        });

        var settings = operations_research_constraint_solver.DefaultRoutingSearchParameters();
        settings.FirstSolutionStrategy = FirstSolutionStrategy.Types.Value.Savings;
        settings.LocalSearchMetaheuristic = LocalSearchMetaheuristic.Types.Value.GuidedLocalSearch;
        settings.TimeLimit = Duration.FromTimeSpan(limit - clock.Elapsed);
        model.SolveWithParameters(settings);

        Batch Describe(BatchRoute walk)
        {
            OrderShare[] pieces = Array.ConvertAll(walk.Orders, order => wave.Orders[order]);
            string[] codes = Array.ConvertAll(walk.Locations, location => wave.Codes[location]);
            return new Batch(pieces.Select(piece => piece.Order.Id), Stops.Of(problem, pieces, codes), double.NaN);
        }

        var plan = new Plan(best.Batches.Select(batch => Describe(router.Route(new SearchBatch(batch)))), [], double.NaN);
        var result = PlanChecker.Check(problem, plan);
        return result.IsSound ? result.Distance : throw new InvalidOperationException(result.Violations[0].Message);
    }
}
