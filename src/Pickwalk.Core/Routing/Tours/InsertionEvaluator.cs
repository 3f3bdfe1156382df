using System.Runtime.CompilerServices;
using Pickwalk.Layouts;
using Pickwalk.Support;
using Pickwalk.Waves;

namespace Pickwalk.Routing.Tours;

/// <summary>
/// Costs a change from the trip's current tour, and needs only distances. An order's parts are its places, each priced by the
/// shortest detour to it; so the work grows with the places that a wave uses, not with its orders.
/// </summary>
internal sealed class InsertionEvaluator(Wave wave) : ICostEvaluator
{
    private const int MostOrders = 5000;
    private const int MostPlaces = 6000;

    // Insertions and 2-opt let a tour drift a few percent from the shortest, so after some changes it is searched in earnest.
    private const double ChangesPerStop = 0.75, KicksPerStop = 0.1;

    private readonly Layout layout = wave.Layout;
    private readonly TourSearch search = new(wave.Layout);
    private InsertionCosts? detours;

    public int MostCandidates { get; } = wave.PlaceCount <= MostPlaces
        ? MostOrders
        : Math.Clamp((int)(MostPlaces / wave.PlacesPerOrder), 1, MostOrders);

    public bool AreExact => false;

    public IExactCosts? ExactCosts => null;

    /// <summary>These costs, or for a small wave ones that also remember their tours.</summary>
    public static ICostEvaluator For(Wave wave) =>
        wave.Orders.Count <= CachedTourEvaluator.MostOrders ? new CachedTourEvaluator(wave) : new InsertionEvaluator(wave);

    public SearchBatch Evaluate(ReadOnlySpan<int> orders)
    {
        var trip = new SearchBatch(orders) { Tour = new Tour() };
        trip.Tour.SetStops([], layout);

        // Visiting the far places first gives the tour its outline early.
        List<int> visits = [];
        foreach (int order in orders)
        {
            visits.AddRange(wave.PlacesOf(order));
        }

        foreach (int place in visits.OrderByDescending(place => layout.Distance(layout.Start, place)))
        {
            trip.Tour.Visit(place, layout);
        }

        Improve(trip);
        return trip;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Change(SearchBatch trip, int leaving, int entering, SearchBatch changed)
    {
        changed.TakeOrders(trip, leaving, entering);
        var tour = changed.Tour ??= new Tour();
        tour.CopyFrom(trip.Tour!);
        foreach (int place in leaving == SearchBatch.NoOrder ? [] : wave.PlacesOf(leaving))
        {
            tour.Leave(place, layout);
        }

        foreach (int place in entering == SearchBatch.NoOrder ? [] : wave.PlacesOf(entering))
        {
            tour.Visit(place, layout);
        }

        changed.Cost = changed.Orders.Count == 0 ? 0 : tour.Length;
    }

    public void Improve(SearchBatch trip)
    {
        var tour = trip.Tour!;
        tour.Improve(layout);
        if (tour.ChangesSinceSearch >= ChangesPerStop * tour.Points.Length)
        {
            tour.Reorder(search.Shorten(tour.Stops, (int)(KicksPerStop * tour.Points.Length), new Rng(trip.Key)), layout);
        }

        trip.Cost = trip.Orders.Count == 0 ? 0 : tour.Length;
    }

    public CostComponents SetCandidates(ReadOnlySpan<int> orders)
    {
        Dictionary<int, int> partOfPlace = [];
        var parts = new int[orders.Length][];
        for (int candidate = 0; candidate < orders.Length; candidate++)
        {
            parts[candidate] = [.. wave.PlacesOf(orders[candidate])];
            foreach (ref int place in parts[candidate].AsSpan())
            {
                partOfPlace.TryAdd(place, partOfPlace.Count);
                place = partOfPlace[place];
            }
        }

        detours = new InsertionCosts(layout, [.. partOfPlace.OrderBy(entry => entry.Value).Select(entry => entry.Key)]);
        return new CostComponents(partOfPlace.Count, parts);
    }

    public void ExtraCosts(SearchBatch trip, Span<float> extras) => detours!.Measure(trip.Tour!, extras);
}
