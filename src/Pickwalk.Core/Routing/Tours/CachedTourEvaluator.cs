using System.Runtime.CompilerServices;
using Pickwalk.Support;
using Pickwalk.Waves;

namespace Pickwalk.Routing.Tours;

/// <summary>
/// Detours for a small wave, in which the search asks for the same batches again and again. Each batch's best tour is kept, and is
/// searched further the more often it is asked for. So the batches that matter come to cost what their shortest tours do.
/// </summary>
internal sealed class CachedTourEvaluator(Wave wave) : ICostEvaluator
{
    public const int MostOrders = 64;

    // In stops, and what an entry takes beside its own.
    private const int Room = 8_000_000, StopsPerEntry = 24;

    // A tour is searched when it has been asked for this often, and again whenever that number has doubled.
    private const int FirstSearch = 8;
    private const double KicksPerAsk = 0.25, MostKicksPerStop = 4;

    private readonly InsertionEvaluator detours = new(wave);
    private readonly TourSearch search = new(wave.Layout);
    private readonly Dictionary<ulong, Entry> known = [];
    private readonly Rng random = new(0);
    private readonly SearchBatch scratch = new() { Tour = new Tour() };
    private long stored;

    public int MostCandidates => detours.MostCandidates;

    public bool AreExact => false;

    public IExactCosts? ExactCosts => null;

    public SearchBatch Evaluate(ReadOnlySpan<int> orders)
    {
        var trip = detours.Evaluate(orders);
        return new SearchBatch(orders) { Cost = trip.Cost, Stops = trip.Tour!.Stops };
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Change(SearchBatch trip, int leaving, int entering, SearchBatch changed)
    {
        changed.TakeOrders(trip, leaving, entering);
        ulong key = changed.Key;
        if (!known.TryGetValue(key, out var entry))
        {
            entry = Remember(key, Derive(trip, leaving, entering, changed));
        }
        else if (++entry.Asked >= FirstSearch && long.IsPow2(entry.Asked)
            && entry.Asked * KicksPerAsk <= MostKicksPerStop * entry.Stops.Length)
        {
            entry.Stops = search.Shorten(entry.Stops, (int)(entry.Asked * KicksPerAsk), random);
            entry.Length = wave.Layout.TourLength(entry.Stops);
        }

        (changed.Stops, changed.Cost) = (entry.Stops, entry.Length);
    }

    public void Improve(SearchBatch trip)
    {
        // Tours are improved as they are asked for.
    }

    public CostComponents SetCandidates(ReadOnlySpan<int> orders) => detours.SetCandidates(orders);

    public void ExtraCosts(SearchBatch trip, Span<float> extras)
    {
        scratch.Tour!.SetStops(trip.Stops, wave.Layout);
        detours.ExtraCosts(scratch, extras);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Tour Derive(SearchBatch trip, int leaving, int entering, SearchBatch changed)
    {
        var tour = scratch.Tour!;
        tour.SetStops(trip.Stops, wave.Layout);
        foreach (int place in leaving == SearchBatch.NoOrder ? [] : wave.PlacesOf(leaving))
        {
            if (!Visits(changed, place))
            {
                tour.Drop(place, wave.Layout);
            }
        }

        foreach (int place in entering == SearchBatch.NoOrder ? [] : wave.PlacesOf(entering))
        {
            tour.Visit(place, wave.Layout);
        }

        tour.Improve(wave.Layout);
        return tour;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool Visits(SearchBatch trip, int place)
    {
        foreach (int order in trip.Orders)
        {
            if (wave.PlacesOf(order).Contains(place))
            {
                return true;
            }
        }

        return false;
    }

    private Entry Remember(ulong key, Tour tour)
    {
        // The batches that were seldom asked for make way, until half of the room is free.
        for (long asked = 1, allowed = Room; stored > allowed; asked *= 2, allowed = Room / 2)
        {
            foreach (var (seldom, old) in known.Where(entry => entry.Value.Asked <= asked))
            {
                known.Remove(seldom);
                stored -= old.Stops.Length + StopsPerEntry;
            }
        }

        int[] stops = tour.Stops;
        stored += stops.Length + StopsPerEntry;
        return known[key] = new Entry { Stops = stops, Length = stops is [] ? 0 : tour.Length };
    }

    private sealed class Entry
    {
        public required int[] Stops { get; set; }

        public required long Length { get; set; }

        public long Asked { get; set; } = 1;
    }
}
