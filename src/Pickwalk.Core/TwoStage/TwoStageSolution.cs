using System.Runtime.CompilerServices;
using Pickwalk.Quantities;
using Pickwalk.Routing;
using Pickwalk.Support;
using Pickwalk.Waves;

namespace Pickwalk.TwoStage;

/// <summary>
/// The current solution of a two-stage method: batches that fit the cart, each with its route. The last batch is always
/// empty, so that a relocate move can open a new batch.
/// </summary>
internal sealed class TwoStageSolution
{
    // The carts can be so full that almost no move is feasible, so the draws for one random move are limited.
    private const int MaxDraws = 1000;

    private static readonly BatchRoute EmptyRoute = new([], [], 0);

    private readonly Loads loads;
    private readonly List<BatchRoute> routes;
    private readonly List<long[]> batchLoads;

    public TwoStageSolution(IEnumerable<BatchRoute> batches, Loads loads)
    {
        this.loads = loads;
        routes = [.. batches, EmptyRoute];
        batchLoads = routes.ConvertAll(route => loads.Sum(route.Orders));
        Length = routes.Sum(route => route.Length);
    }

    /// <summary>The total length of the routes in ticks, the layout's integer unit.</summary>
    public long Length { get; private set; }

    /// <summary>The value by which solutions are compared. The two-stage methods ignore due times.</summary>
    public ObjectiveValue Objective => new(0, new Cost(Length));

    /// <summary>The number of batches, including the empty one.</summary>
    public int BatchCount => routes.Count;

    private int EmptyBatch => routes.Count - 1;

    public BatchRoute this[int batch] => routes[batch];

    /// <summary>The routes, without the empty one.</summary>
    public BatchRoute[] CopyRoutes() => [.. routes.SkipLast(1)];

    /// <summary>Whether a move keeps both batches within the cart's capacity, and changes the solution.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool Allows(Move move)
    {
        var orderLoad = loads.Of(move.Order);
        var partnerLoad = loads.Of(move.Partner);
        long[] sourceLoad = batchLoads[move.Source];
        long[] targetLoad = batchLoads[move.Target];
        for (int measure = 0; measure < orderLoad.Length; measure++)
        {
            long moved = orderLoad[measure] - partnerLoad[measure];
            if (Math.Max(sourceLoad[measure] - moved, targetLoad[measure] + moved) > loads.Limits[measure])
            {
                return false;
            }
        }

        // Moving a batch's only order to the empty batch changes nothing.
        return move.Source != move.Target && (move.Target < EmptyBatch || routes[move.Source].Orders.Length > 1);
    }

    /// <summary>Draws relocate and swap moves with equal probability until one is allowed; null if none is.</summary>
    public Move? RandomMove(Rng random)
    {
        int RandomOrderOf(int batch) => routes[batch].Orders[random.Next(routes[batch].Orders.Length)];
        for (int draw = 0; draw < MaxDraws; draw++)
        {
            bool isSwap = random.Next(2) == 0;
            int source = random.Next(BatchCount - 1);
            int target = random.Next(isSwap ? BatchCount - 1 : BatchCount);
            int order = RandomOrderOf(source);
            int partner = isSwap ? RandomOrderOf(target) : SearchBatch.NoOrder;
            var move = new Move(source, order, target, partner);
            if (Allows(move))
            {
                return move;
            }
        }

        return null;
    }

    /// <summary>The routes that the two batches of a move would have after it.</summary>
    public (BatchRoute Source, BatchRoute Target) RoutesAfter(Move move, Func<int[], BatchRoute> findRoute) => (
        RouteAfter(move.Source, move.Order, move.Partner, findRoute),
        RouteAfter(move.Target, move.Partner, move.Order, findRoute));

    /// <summary>A batch's route if one order leaves and another enters. Either may be "no order".</summary>
    public BatchRoute RouteAfter(int batch, int removedOrder, int addedOrder, Func<int[], BatchRoute> findRoute)
    {
        List<int> orders = [.. routes[batch].Orders, addedOrder];
        orders.Remove(removedOrder);
        orders.Remove(SearchBatch.NoOrder);
        return orders.Count == 0 ? EmptyRoute : findRoute([.. orders]);
    }

    public long LengthChange(Move move, (BatchRoute Source, BatchRoute Target) newRoutes) =>
        newRoutes.Source.Length + newRoutes.Target.Length - routes[move.Source].Length - routes[move.Target].Length;

    /// <summary>Applies a move. This can change the batches' numbers.</summary>
    public void Apply(Move move, (BatchRoute Source, BatchRoute Target) newRoutes)
    {
        Length += LengthChange(move, newRoutes);
        SetRoute(move.Source, newRoutes.Source);
        SetRoute(move.Target, newRoutes.Target);
        if (move.Target == EmptyBatch)
        {
            routes.Add(EmptyRoute);
            batchLoads.Add(loads.Sum([]));
        }

        if (newRoutes.Source.Orders.Length == 0)
        {
            routes.RemoveAt(move.Source);
            batchLoads.RemoveAt(move.Source);
        }
    }

    private void SetRoute(int batch, BatchRoute route)
    {
        routes[batch] = route;
        batchLoads[batch] = loads.Sum(route.Orders);
    }
}
