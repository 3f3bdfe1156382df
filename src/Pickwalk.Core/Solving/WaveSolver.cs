using Pickwalk.Batching;
using Pickwalk.Bounds;
using Pickwalk.Model;
using Pickwalk.Routing;
using Pickwalk.Routing.Tours;
using Pickwalk.Scheduling;
using Pickwalk.Support;
using Pickwalk.Waves;

namespace Pickwalk.Solving;

/// <summary>Some pieces, made ready for the search: it chooses their costs, and converts between cartloads and trips.</summary>
internal sealed class WaveSolver
{
    private readonly SolveContext context;
    private readonly TimeWindows? roster;

    /// <param name="context">The solve.</param>
    /// <param name="pieces">Each has its bins, and fits a cart.</param>
    /// <param name="choosesBins">Whether the search may take other bins. Only shortest tours can be costed so.</param>
    public WaveSolver(SolveContext context, OrderShare[] pieces, bool choosesBins = false)
    {
        this.context = context;
        var options = context.Options;
        string[][][]? choices = choosesBins && options.Routing == RoutingPolicy.Optimal
            ? context.Stock().Take(pieces).SetAsideChoices(pieces, BinChoiceEvaluator.MostChoices)
            : null;
        choices = choices?.Any(visits => visits.Any(bins => bins.Length > 1)) == true ? choices : null;
        Wave = new Wave(pieces, context.OpenWork.Fleet, context.Locator, choices);
        Router = RouterFactory.For(Wave, options.Routing, options.Kernel);
        Workers = new Workers<ICostEvaluator>(options.Threads, CreateCosts);
        roster = context.RosterOf(pieces);
    }

    public Wave Wave { get; }

    public IRouter Router { get; }

    public Workers<ICostEvaluator> Workers { get; }

    /// <summary>Routes loads afresh. A walk is no longer than the one that its load had.</summary>
    public static RoutedBatch[] Reroute(SolveContext context, RoutedBatch[] loads)
    {
        var batcher = new WaveSolver(context, [.. loads.SelectMany(load => load.Shares)]);
        var trips = batcher.TripsOf(loads);
        foreach (var (trip, load) in trips.Zip(loads))
        {
            trip.Stops = load.Stops is [] ? null : [.. load.Stops.Select(context.Locator.PlaceOf).Distinct()];
        }

        return batcher.Route(trips);
    }

    /// <summary>A plan from batches that may not fit; null if the carts run out of trips.</summary>
    public Solution? DraftOf(IReadOnlyList<SearchBatch> batches)
    {
        var trips = Workers.Run(batches.Count, (costs, index) =>
        {
            var trip = costs.Evaluate([.. batches[index].Orders]);
            trip.Cost = costs.CostWith(trip, trip.Cart = batches[index].Cart);
            return trip;
        });
        return Repair.Of(trips, Wave.Loads, Workers[0]) is { } fitting ? new Solution(fitting, roster) : null;
    }

    /// <summary>Trips, as yet without costs, for loads of this wave's pieces.</summary>
    public SearchBatch[] TripsOf(RoutedBatch[] loads)
    {
        var indexOf = Wave.Orders.Index().ToDictionary(entry => entry.Item, entry => entry.Index);
        return Array.ConvertAll(loads, load => new SearchBatch([.. load.Shares.Select(piece => indexOf[piece])])
        {
            Cart = Wave.Loads.ChoosesCarts ? Array.IndexOf(context.OpenWork.Fleet.Carts, load.Cart) : Loads.AnyCart,
        });
    }

    /// <summary>A cost that no plan of the search can beat, found at once.</summary>
    public long QuickBound()
    {
        var tariff = context.CostModel;
        long LeastTrip(int order) =>
            tariff.PerBatch + tariff.Walking(Wave.Layout.TourLowerBound(Wave.PlacesOf(order)), tariff.RateOf(Wave.Carts[0]));
        return ReachBound.Of(Wave, Workers[0].ExactCosts is { } exact ? order => exact.Cost([order]) : LeastTrip);
    }

    public BatchSearch CreateSearch(Rng random, Action<Solution> report) =>
        new(Wave.Loads, HasTariff ? 1 : Wave.Layout.TourLengthStep, Workers, random, context.Options.HasNativeSolvers, report);

    public RoutedBatch[] Route(IReadOnlyList<SearchBatch> trips) => trips.Any(trip => trip.ChosenBins is not null)
        ? Reroute(context, [.. trips.Select(WithChosenBins)])
        : Workers.Run(trips.Count, index =>
        {
            var walk = Router.Route(trips[index]);
            return LoadOf(walk, trips[index].Cart) with { IsShortest = Router.ProvesShortest(walk) };
        });

    public RoutedBatch LoadOf(BatchRoute walk, int cart = Loads.AnyCart) => new(
        [.. walk.Orders.Order().Select(order => Wave.Orders[order])],
        Wave.Carts[Math.Max(0, cart)],
        Array.ConvertAll(walk.Locations, location => Wave.Codes[location]),
        walk.Length);

    private bool HasTariff => context.CostModel.IsTime || context.CostModel.PerPart > 0;

    private ICostEvaluator CreateCosts()
    {
        var walks = Wave.Choices is null ? Router.CreateEvaluator() : new BinChoiceEvaluator(Wave, context.CostModel);
        return HasTariff ? new CostModelEvaluator(walks, Wave, context.CostModel) : walks;
    }

    private RoutedBatch WithChosenBins(SearchBatch trip)
    {
        int next = 0;
        OrderShare Choose(OrderShare piece) => piece.With(piece.Lines.Select(visit => visit with { Location = Wave.Codes[trip.ChosenBins![next++]] }));
        int[] tour = trip.Tour!.Stops;
        return new RoutedBatch(
            [.. trip.Orders.Select(order => Choose(Wave.Orders[order]))],
            Wave.Carts[Math.Max(0, trip.Cart)],
            [.. trip.ChosenBins!.Distinct().OrderBy(bin => Array.IndexOf(tour, Wave.Places[bin])).Select(bin => Wave.Codes[bin])],
            trip.Tour.Length);
    }
}
