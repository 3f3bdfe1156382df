using Google.OrTools.Sat;
using Pickwalk.Model;
using Pickwalk.Routing;
using Pickwalk.Support;
using Pickwalk.Waves;
using static System.FormattableString;

namespace Pickwalk.Bounds;

/// <summary>
/// The model (1)–(8) of Wu, Cheng and Liu (2022, section 3), which they take from Kulak, Sahin and Taner (2012), on CP-SAT.
/// </summary>
/// <remarks>
/// Batches are interchangeable, so batch b is made to be the one whose first order is b. That loses no plan, and spares the solver
/// every other numbering of it.
/// </remarks>
internal sealed class IntegerModel
{
    private const int MostOrders = 20;
    private const int MostArcs = 20_000;

    private static readonly string Remedy = Invariant(
        $"It takes up to {MostOrders} orders, and {MostArcs:N0} for orders × places². Use the default search, algorithm 'auto'.");

    private readonly Wave wave;
    private readonly CpModel model = new();
    private readonly List<BatchVariables> tours = [];

    /// <summary>Builds the model, with a plan to start from.</summary>
    public IntegerModel(Wave wave, BatchRoute[] start)
    {
        this.wave = wave;
        var distance = LinearExpr.NewBuilder();
        for (int first = 0; first < wave.Orders.Count; first++)
        {
            tours.Add(AddBatch(first, distance, Array.Find(start, walk => walk.Orders.Min() == first)));
        }

        // (6)
        for (int order = 0; order < wave.Orders.Count; order++)
        {
            model.AddExactlyOne(tours.Where(tour => tour.Carries.ContainsKey(order)).Select(tour => tour.Carries[order]));
        }

        // (1)
        model.Minimize(distance);
    }

    /// <exception cref="InvalidProblemException">The model cannot serve this problem.</exception>
    public static void RequireSuitable(Wave wave, RoutingPolicy policy)
    {
        if (policy != RoutingPolicy.Optimal)
        {
            throw new InvalidProblemException(
                "algorithm", $"The integer model chooses its own routes. Leave the routing policy out, or use the default search.");
        }

        if (!NativeSolvers.AreAvailable)
        {
            throw new InvalidProblemException(
                "algorithm", $"The integer model needs OR-Tools, which has no native library for this platform. Use the default search.");
        }

        if (wave.Orders.Count > MostOrders || (long)wave.Orders.Count * wave.PlaceCount * wave.PlaceCount > MostArcs)
        {
            throw new InvalidProblemException(
                "problem",
                $"{wave.Orders.Count:N0} orders at {wave.PlaceCount:N0} places make the integer model too large. {Remedy}");
        }
    }

    /// <summary>
    /// The best plan found, if any, and a proven bound in ticks. <paramref name="report"/> hears each better plan's length and batches.
    /// </summary>
    public (BatchRoute[]? Walks, long LowerBound) Solve(Deadline deadline, long? conflicts, int threads, long seed, Action<long, int> report)
    {
        // Only a single worker is repeatable.
        var effort = conflicts is null ? (FormattableString)$"num_workers:{threads}" : $"num_workers:1 max_number_of_conflicts:{conflicts}";
        using var solver = new CpSolver
        {
            StringParameters = Invariant($"random_seed:{seed & int.MaxValue} catch_sigint_signal:false linearization_level:2 ")
                + Invariant(effort),
        };
        using var listener = new Listener(this, report);
        CpSolverStatus status;
        using (new Watchdog(deadline, solver.StopSearch))
        {
            status = solver.Solve(model, listener);
        }

        return status is CpSolverStatus.Optimal or CpSolverStatus.Feasible
            ? (Read(solver.BooleanValue), (long)Math.Floor(solver.BestObjectiveBound + 1e-6))
            : (null, 0);
    }

    // Node 0 is the start for arcs that leave it, and the end for those that enter it.
    private BatchVariables AddBatch(int first, LinearExprBuilder distance, BatchRoute? start)
    {
        int[] orders =
        [
            .. Enumerable.Range(first, wave.Orders.Count - first)
                .Where(order => order == first || wave.Loads.Fits(wave.Loads.Of(first), order)),
        ];
        int[] places = [wave.Layout.Start, .. wave.PlacesOf(orders)];
        int[] hinted = start is null
            ? []
            : [0, .. wave.PlacesAt(start.Locations).Distinct().Select(place => Array.IndexOf(places, place, 1)), 0];
        BoolVar Variable(bool hint)
        {
            var variable = model.NewBoolVar("");
            model.AddHint(variable, hint);
            return variable;
        }

        var tour = new BatchVariables(
            orders.ToDictionary(order => order, order => Variable(start?.Orders.Contains(order) ?? false)), places, []);

        // (2) to (4): one closed tour through the nodes that are visited; the others loop on themselves.
        var circuit = model.AddCircuit();
        for (int from = 0; from < places.Length; from++)
        {
            var visits = from == 0 ? tour.Carries[first] : Variable(hinted.Contains(from));
            circuit.AddArc(from, from, visits.Not());
            foreach (int to in Enumerable.Range(0, places.Length).Where(to => to != from))
            {
                var walks = tour.Arcs[(from, to)] = Variable(hinted.Zip(hinted.Skip(1)).Contains((from, to)));
                circuit.AddArc(from, to, walks);
                distance.AddTerm(walks, wave.Layout.Distance(places[from], to == 0 ? wave.Layout.End : places[to]));
            }

            // (5), and no visit without a pick.
            ILiteral[] needs =
            [
                .. orders.Where(order => from == 0 || wave.PlacesOf(order).Contains(places[from])).Select(order => tour.Carries[order]),
            ];
            Array.ForEach(needs, need => model.AddImplication(need, visits));
            model.AddBoolOr([visits.Not(), .. needs]);
        }

        // (7), for each limit.
        for (int measure = 0; measure < wave.Loads.Limits.Length; measure++)
        {
            var amounts = orders.Select(order => wave.Loads.Of(order)[measure]);
            model.Add(LinearExpr.WeightedSum(orders.Select(order => tour.Carries[order]), amounts) <= wave.Loads.Limits[measure]);
        }

        return tour;
    }

    private BatchRoute[] Read(Func<ILiteral, bool> isSet) =>
    [
        .. tours.Where(tour => tour.Carries.Values.Any(carries => isSet(carries))).Select(tour =>
        {
            int[] orders = [.. tour.Carries.Where(entry => isSet(entry.Value)).Select(entry => entry.Key)];
            var next = tour.Arcs.Where(arc => isSet(arc.Value)).ToDictionary(arc => arc.Key.From, arc => arc.Key.To);
            List<int> places = [];
            for (int node = next[0]; node != 0; node = next[node])
            {
                places.Add(tour.Places[node]);
            }

            return new BatchRoute(orders, wave.LocationsAlong([.. places], orders), wave.Layout.TourLength([.. places]));
        }),
    ];

    /// <summary>One batch's X, by order, and Y, by pair of nodes.</summary>
    private sealed record BatchVariables(Dictionary<int, BoolVar> Carries, int[] Places, Dictionary<(int From, int To), BoolVar> Arcs);

    private sealed class Listener(IntegerModel owner, Action<long, int> report) : CpSolverSolutionCallback
    {
        public override void OnSolutionCallback()
        {
            var walks = owner.Read(BooleanValue);
            report(walks.Sum(walk => walk.Length), walks.Length);
        }
    }
}
