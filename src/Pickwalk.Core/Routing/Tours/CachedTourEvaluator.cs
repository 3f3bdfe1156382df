using System.Runtime.CompilerServices;
using Pickwalk.Support;
using Pickwalk.Waves;

namespace Pickwalk.Routing.Tours;

/// <summary>
/// Evaluates batches by cheapest insertion, and caches the best tour of each. In a small wave the search asks for the
/// same batches many times. A cached tour is improved further the more often it is requested, so the costs of the
/// batches that matter approach those of their shortest tours.
/// </summary>
internal sealed class CachedTourEvaluator(Wave wave) : ICostEvaluator
{
    /// <summary>Up to this many orders in a wave, batches repeat often enough for a cache to be useful.</summary>
    public const int MaxOrders = 64;

    // The cache's capacity, and the overhead of each entry, both in units of the memory that one stop takes.
    private const int Capacity = 8_000_000, EntryOverhead = 24;

    // A tour is improved when it has been requested this often, and again whenever that number has doubled.
    private const int RequestsBeforeSearch = 8;

    // The effort of that improvement, in kicks (perturbations of an iterated local search). A tour that would get more
    // than the maximum for each stop is not improved further.
    private const double KicksPerRequest = 0.25, MaxKicksPerStop = 4;

    private readonly InsertionEvaluator insertion = new(wave);
    private readonly TourSearch search = new(wave.Layout);
    private readonly Dictionary<ulong, Entry> cache = [];
    private readonly Rng random = new(0);
    private readonly SearchBatch scratch = new() { Tour = new Tour() };
    private long cacheSize;

    public int MaxCandidates => insertion.MaxCandidates;

    public bool IsExact => false;

    public IExactCosts? ExactCosts => null;

    public SearchBatch Evaluate(ReadOnlySpan<int> orders)
    {
        var batch = insertion.Evaluate(orders);
        return new SearchBatch(orders) { Cost = batch.Cost, Stops = batch.Tour!.Stops };
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Change(SearchBatch batch, int removedOrder, int addedOrder, SearchBatch changed)
    {
        changed.CopyOrdersFrom(batch, removedOrder, addedOrder);
        ulong key = changed.Key;
        if (cache.TryGetValue(key, out var entry))
        {
            entry.Requests++;
            if (entry.Requests >= RequestsBeforeSearch && long.IsPow2(entry.Requests)
                && entry.Requests * KicksPerRequest <= MaxKicksPerStop * entry.Stops.Length)
            {
                entry.Stops = search.Shorten(entry.Stops, (int)(entry.Requests * KicksPerRequest), random);
                entry.Length = wave.Layout.TourLength(entry.Stops);
            }
        }
        else
        {
            entry = AddToCache(key, ChangedTour(batch, removedOrder, addedOrder, changed));
        }

        changed.Stops = entry.Stops;
        changed.Cost = entry.Length;
    }

    public void Improve(SearchBatch batch)
    {
        // Tours are improved when they are requested.
    }

    public CostComponents SetCandidates(ReadOnlySpan<int> orders) => insertion.SetCandidates(orders);

    public void ExtraCosts(SearchBatch batch, Span<float> extraCosts)
    {
        scratch.Tour!.SetStops(batch.Stops, wave.Layout);
        insertion.ExtraCosts(scratch, extraCosts);
    }

    // Derives the changed batch's tour from the tour before the change. The result is valid until the next call.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Tour ChangedTour(SearchBatch batch, int removedOrder, int addedOrder, SearchBatch changed)
    {
        var tour = scratch.Tour!;
        tour.SetStops(batch.Stops, wave.Layout);
        if (removedOrder != SearchBatch.NoOrder)
        {
            foreach (int place in wave.PlacesOf(removedOrder))
            {
                if (!NeedsPlace(changed, place))
                {
                    tour.RemoveStop(place, wave.Layout);
                }
            }
        }

        if (addedOrder != SearchBatch.NoOrder)
        {
            foreach (int place in wave.PlacesOf(addedOrder))
            {
                tour.AddVisit(place, wave.Layout);
            }
        }

        tour.Improve(wave.Layout);
        return tour;
    }

    // Whether any order of the batch has a pick at this place (a numbered point of the layout).
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool NeedsPlace(SearchBatch batch, int place)
    {
        foreach (int order in batch.Orders)
        {
            if (wave.PlacesOf(order).Contains(place))
            {
                return true;
            }
        }

        return false;
    }

    private Entry AddToCache(ulong key, Tour tour)
    {
        if (cacheSize > Capacity)
        {
            EvictRarelyRequested();
        }

        int[] stops = tour.Stops;
        var entry = new Entry { Stops = stops, Length = stops is [] ? 0 : tour.Length };
        cache[key] = entry;
        cacheSize += stops.Length + EntryOverhead;
        return entry;
    }

    // Removes the least requested tours until half of the cache is free.
    private void EvictRarelyRequested()
    {
        for (long maxRequests = 1; cacheSize > Capacity / 2; maxRequests *= 2)
        {
            foreach (var (key, entry) in cache)
            {
                if (entry.Requests <= maxRequests)
                {
                    cache.Remove(key);
                    cacheSize -= entry.Stops.Length + EntryOverhead;
                }
            }
        }
    }

    /// <summary>The best tour found for one set of orders.</summary>
    private sealed class Entry
    {
        public required int[] Stops { get; set; }

        public required long Length { get; set; }

        public long Requests { get; set; } = 1;
    }
}
