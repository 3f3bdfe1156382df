using Google.OrTools.Sat;
using Pickwalk.Model;
using Pickwalk.Routing;
using Pickwalk.Support;
using Pickwalk.Waves;
using static System.FormattableString;

namespace Pickwalk.Bounds;

/// <summary>
/// The integer model (1)–(8) of Wu, Cheng and Liu (2022, section 3), which they take from Kulak, Sahin and Taner
/// (2012), solved with CP-SAT. Numbers in brackets refer to the paper's formulas.
/// </summary>
/// <remarks>
/// Batches are interchangeable, so batch b is defined as the one whose lowest order is b. This breaks the symmetry
/// without losing any solution. A place is a point of the warehouse, which several locations can share. Each batch has
/// its own graph: node 0 is the start and the end of the tour, and the other nodes are the places that it may visit.
/// </remarks>
internal sealed class IntegerModel
{
    private const int MaxOrders = 20;

    // The limit on orders × places², which is about the number of arc variables.
    private const int MaxArcs = 20_000;

    private readonly Wave wave;
    private readonly CpModel model = new();
    private readonly List<BatchVariables> batches = [];

    // The objective counts lengths in multiples of this.
    private readonly long lengthDivisor;

    // Rounded loads can exclude feasible solutions, so the solver's bound is then not valid.
    private bool hasRoundedLoads;

    /// <summary>Builds the model, with a feasible solution as a hint for the solver.</summary>
    public IntegerModel(Wave wave, BatchRoute[] start)
    {
        this.wave = wave;
        for (int firstOrder = 0; firstOrder < wave.Orders.Count; firstOrder++)
        {
            batches.Add(AddBatch(firstOrder, Array.Find(start, route => route.Orders.Min() == firstOrder)));
        }

        // (6): each order is in exactly one batch.
        for (int order = 0; order < wave.Orders.Count; order++)
        {
            var possibleBatches = batches.Where(batch => batch.HasOrder.ContainsKey(order));
            model.AddExactlyOne(possibleBatches.Select(batch => batch.HasOrder[order]));
        }

        lengthDivisor = AddObjective(start.Sum(route => route.Length));
    }

    /// <exception cref="InvalidProblemException">The model cannot solve this problem.</exception>
    public static void RequireSuitable(Wave wave, RoutingPolicy policy)
    {
        if (policy != RoutingPolicy.Optimal)
        {
            throw new InvalidProblemException(
                DiagnosticCodes.UnsuitableAlgorithm,
                "algorithm",
                $"The integer model chooses its own routes.",
                $"Remove the routing policy, or use the default search.");
        }

        if (!NativeSolvers.AreAvailable)
        {
            throw new InvalidProblemException(
                DiagnosticCodes.UnsuitableAlgorithm,
                "algorithm",
                $"The integer model needs OR-Tools, whose native library could not be loaded on this platform.",
                $"Use the default search.");
        }

        int orderCount = wave.Orders.Count;
        if (orderCount > MaxOrders || (long)orderCount * wave.PlaceCount * wave.PlaceCount > MaxArcs)
        {
            string limits = Invariant($"The limits are {MaxOrders} orders, and {MaxArcs:N0} for orders × places².");
            throw new InvalidProblemException(
                DiagnosticCodes.TooLarge,
                "problem",
                $"{orderCount:N0} orders at {wave.PlaceCount:N0} places make the integer model too large. {limits}",
                $"Use the default search, algorithm 'auto'.",
                orderCount);
        }
    }

    /// <summary>Solves the model until it is proven optimal or a limit is reached.</summary>
    /// <param name="deadline">Stops the solver.</param>
    /// <param name="maxConflicts">A repeatable limit on the work. With it, the solver uses only one thread.</param>
    /// <param name="threads">The number of threads if there is no limit on conflicts.</param>
    /// <param name="seed">The random seed. CP-SAT takes only its lowest 31 bits.</param>
    /// <param name="report">Receives the length and the number of batches of each solution that is found.</param>
    /// <returns>The best routes found, if any, and a proven lower bound in ticks (integer units of length).</returns>
    public (BatchRoute[]? Routes, long LowerBound) Solve(
        Deadline deadline, long? maxConflicts, int threads, long seed, Action<long, int> report)
    {
        // CP-SAT gives repeatable results only with a single worker.
        string[] parameters =
        [
            Invariant($"random_seed:{seed & int.MaxValue}"),
            "catch_sigint_signal:false",
            "linearization_level:2",
            maxConflicts is null
                ? Invariant($"num_workers:{threads}")
                : Invariant($"num_workers:1 max_number_of_conflicts:{maxConflicts}"),
        ];
        using var solver = new CpSolver { StringParameters = string.Join(' ', parameters) };
        using var callback = new SolutionCallback(this, report);
        CpSolverStatus status;
        using (new Watchdog(deadline, solver.StopSearch))
        {
            status = solver.Solve(model, callback);
        }

        if (status is not (CpSolverStatus.Optimal or CpSolverStatus.Feasible))
        {
            return (null, 0);
        }

        // The solver's bound is a whole number that it returns as a double.
        long bound = hasRoundedLoads ? 0 : lengthDivisor * (long)Math.Floor(solver.BestObjectiveBound + 1e-6);
        return (ReadRoutes(solver.BooleanValue), bound);
    }

    private BatchVariables AddBatch(int firstOrder, BatchRoute? hint)
    {
        var loads = wave.Loads;
        int[] orders =
        [
            .. Enumerable.Range(firstOrder, wave.Orders.Count - firstOrder)
                .Where(order => order == firstOrder || loads.Fits(loads.Of(firstOrder), order)),
        ];
        var hasOrder = orders.ToDictionary(order => order, order => NewVariable(hint?.Orders.Contains(order) ?? false));
        var batch = new BatchVariables(hasOrder, [wave.Layout.Start, .. wave.PlacesOf(orders)], []);
        AddTour(batch, firstOrder, hint);

        // (7): the batch fits the cart in each measure, such as weight or volume.
        for (int measure = 0; measure < loads.Limits.Length; measure++)
        {
            long[] amounts = Array.ConvertAll(orders, order => loads.Of(order)[measure]);
            AddCapacity(orders.Select(order => hasOrder[order]), amounts, loads.Limits[measure]);
        }

        return batch;
    }

    // Loads are rounded up and the capacity down, so that every solution is feasible. Each order still fits alone.
    private void AddCapacity(IEnumerable<BoolVar> hasOrder, long[] amounts, long capacity)
    {
        if (amounts.Sum() <= capacity)
        {
            return;
        }

        long divisor = CoefficientScaling.DivisorOf(amounts);
        hasRoundedLoads |= Array.Exists(amounts, amount => amount % divisor != 0);
        long scaledCapacity = capacity / divisor;
        var scaledAmounts = amounts.Select(amount => Math.Min(scaledCapacity, (amount + divisor - 1) / divisor));
        model.Add(LinearExpr.WeightedSum(hasOrder, scaledAmounts) <= scaledCapacity);
    }

    // (2) to (4): one closed tour goes through the visited nodes. CP-SAT marks each other node by an arc to itself.
    private void AddTour(BatchVariables batch, int firstOrder, BatchRoute? hint)
    {
        int[] places = batch.PlaceOfNode;
        int NodeOf(int place) => Array.IndexOf(places, place, startIndex: 1);
        int[] hintedNodes = hint is null ? [] : [0, .. wave.PlacesAt(hint.Locations).Distinct().Select(NodeOf), 0];
        var hintedArcs = hintedNodes.Zip(hintedNodes.Skip(1)).ToHashSet();
        var circuit = model.AddCircuit();
        for (int from = 0; from < places.Length; from++)
        {
            var isVisited = from == 0 ? batch.HasOrder[firstOrder] : NewVariable(hintedNodes.Contains(from));
            circuit.AddArc(from, from, isVisited.Not());
            foreach (int to in Enumerable.Range(0, places.Length).Where(to => to != from))
            {
                var usesArc = NewVariable(hintedArcs.Contains((from, to)));
                batch.UsesArc[(from, to)] = usesArc;
                circuit.AddArc(from, to, usesArc);
            }

            // (5): a node is visited if and only if one of the batch's orders needs it.
            ILiteral[] ordersAtNode =
            [
                .. batch.HasOrder
                    .Where(order => from == 0 || wave.PlacesOf(order.Key).Contains(places[from]))
                    .Select(order => order.Value),
            ];
            Array.ForEach(ordersAtNode, hasOrder => model.AddImplication(hasOrder, isVisited));
            model.AddBoolOr([isVisited.Not(), .. ordersAtNode]);
        }
    }

    // (1): minimise the total distance. Returns the divisor of the lengths. They are only ever rounded down, so the
    // solver's bound stays valid. No better solution has an arc as long as the whole known solution, so arc lengths are
    // capped at that length.
    private long AddObjective(long knownLength)
    {
        List<BoolVar> arcs = [];
        List<long> lengths = [];
        foreach (var batch in batches)
        {
            foreach (var ((from, to), usesArc) in batch.UsesArc)
            {
                int destination = to == 0 ? wave.Layout.End : batch.PlaceOfNode[to];
                arcs.Add(usesArc);
                lengths.Add(Math.Min(knownLength, wave.Layout.Distance(batch.PlaceOfNode[from], destination)));
            }
        }

        long divisor = CoefficientScaling.DivisorOf(lengths);
        model.Minimize(LinearExpr.WeightedSum(arcs, lengths.Select(length => length / divisor)));
        return divisor;
    }

    private BoolVar NewVariable(bool hint)
    {
        var variable = model.NewBoolVar("");
        model.AddHint(variable, hint);
        return variable;
    }

    private BatchRoute[] ReadRoutes(Func<ILiteral, bool> isTrue)
    {
        List<BatchRoute> routes = [];
        foreach (var batch in batches)
        {
            int[] orders = [.. batch.HasOrder.Where(order => isTrue(order.Value)).Select(order => order.Key)];
            if (orders.Length == 0)
            {
                continue;
            }

            var nextNode = batch.UsesArc
                .Where(arc => isTrue(arc.Value))
                .ToDictionary(arc => arc.Key.From, arc => arc.Key.To);
            List<int> places = [];
            for (int node = nextNode[0]; node != 0; node = nextNode[node])
            {
                places.Add(batch.PlaceOfNode[node]);
            }

            int[] tour = [.. places];
            routes.Add(new BatchRoute(orders, wave.LocationsAlong(tour, orders), wave.Layout.TourLength(tour)));
        }

        return [.. routes];
    }

    /// <summary>The variables of one batch: the paper's X for each order, and its Y for each pair of nodes.</summary>
    private sealed record BatchVariables(
        Dictionary<int, BoolVar> HasOrder, int[] PlaceOfNode, Dictionary<(int From, int To), BoolVar> UsesArc);

    /// <summary>Reports each solution that CP-SAT finds.</summary>
    private sealed class SolutionCallback(IntegerModel owner, Action<long, int> report) : CpSolverSolutionCallback
    {
        public override void OnSolutionCallback()
        {
            var routes = owner.ReadRoutes(BooleanValue);
            report(routes.Sum(route => route.Length), routes.Length);
        }
    }
}
