using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Pickwalk.Waves;

namespace Pickwalk.Routing;

/// <summary>Turns the lengths that other costs give into what trips cost under a tariff, but for handling, which no plan changes.</summary>
internal sealed class CostModelEvaluator : ICostEvaluator
{
    private readonly ICostEvaluator walks;
    private readonly Wave wave;
    private readonly CostModel tariff;
    private readonly double[] rates;
    private readonly long[] atStop;

    // For a part of a split order, the first of its parts; else -1. Empty if that costs nothing.
    private readonly int[] families;

    // By location and then by family: the pricing that last counted it.
    private readonly long[] counted;
    private readonly long[] load;
    private long pricings;
    private float setUpPerPart;

    public CostModelEvaluator(ICostEvaluator walks, Wave wave, CostModel tariff)
    {
        (this.walks, this.wave, this.tariff) = (walks, wave, tariff);
        rates = [.. wave.Carts.Select(tariff.RateOf)];
        atStop = tariff.CountsStops ? [.. wave.Codes.Select(tariff.AtStop)] : [];
        var partsOf = Enumerable.Range(0, tariff.PerPart == 0 ? 0 : wave.Orders.Count).ToLookup(order => wave.Orders[order].Order);
        families = partsOf.All(parts => parts.Count() == 1)
            ? []
            : [.. wave.Orders.Select(piece => partsOf[piece.Order].Count() > 1 ? partsOf[piece.Order].First() : -1)];
        counted = new long[atStop.Length + families.Length];
        load = wave.Loads.Sum([]);
        ExactCosts = walks.ExactCosts is { } exact && families is [] ? new ExactModelCosts(this, exact) : null;
    }

    public int MostCandidates => walks.MostCandidates;

    public bool AreExact => walks.AreExact;

    public IExactCosts? ExactCosts { get; }

    public SearchBatch Evaluate(ReadOnlySpan<int> orders)
    {
        var trip = walks.Evaluate(orders);
        Price(trip);
        return trip;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Change(SearchBatch trip, int leaving, int entering, SearchBatch changed)
    {
        walks.Change(trip, leaving, entering, changed);
        Price(changed);
    }

    public long CostWith(SearchBatch trip, int cart) => Cost(CollectionsMarshal.AsSpan(trip.Orders), trip.ChosenBins, trip.Length!.Value, cart);

    public void Improve(SearchBatch trip)
    {
        trip.Cost = trip.Length!.Value;
        walks.Improve(trip);
        Price(trip);
    }

    public CostComponents SetCandidates(ReadOnlySpan<int> orders)
    {
        var parts = walks.SetCandidates(orders);
        setUpPerPart = (float)(tariff.PerBatch / parts.OfCandidate.Select(own => own.Length).DefaultIfEmpty(1).Average());
        return parts;
    }

    public void ExtraCosts(SearchBatch trip, Span<float> extras)
    {
        walks.ExtraCosts(trip, extras);
        Convert(extras, rates[Math.Max(0, trip.Cart)], trip.Orders.Count == 0 ? setUpPerPart : 0);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Convert(Span<float> lengths, double rate, float setUp)
    {
        foreach (ref float length in lengths)
        {
            length = Math.Min(tariff.MaxCost, length * (float)rate) + setUp;
        }
    }

    private void Price(SearchBatch trip)
    {
        trip.Length = trip.Cost;
        trip.Cost = CostWith(trip, trip.Cart);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private long Cost(ReadOnlySpan<int> orders, List<int>? chosen, long length, int cart)
    {
        if (orders.IsEmpty)
        {
            return 0;
        }

        pricings++;
        long cost = tariff.PerBatch + tariff.Walking(length, rates[cart == Loads.AnyCart ? FastestFor(orders) : cart]);
        foreach (int order in counted is [] ? [] : orders)
        {
            cost += chosen is null ? AtStops(wave.LocationsOf(order)) : 0;
            cost += families is not [] && families[order] >= 0 && IsNew(atStop.Length + families[order]) ? tariff.PerPart : 0;
        }

        return cost + AtStops(CollectionsMarshal.AsSpan(chosen));
    }

    private long AtStops(ReadOnlySpan<int> locations)
    {
        long cost = 0;
        foreach (int location in atStop is [] ? [] : locations)
        {
            cost += IsNew(location) ? atStop[location] : 0;
        }

        return cost;
    }

    private bool IsNew(int entry)
    {
        bool isNew = counted[entry] != pricings;
        counted[entry] = pricings;
        return isNew;
    }

    // A load that no cart holds counts as slowest, so that no cost falls when an order is added.
    private int FastestFor(ReadOnlySpan<int> orders)
    {
        if (rates[0] == rates[^1])
        {
            return 0;
        }

        Array.Clear(load);
        foreach (int order in orders)
        {
            wave.Loads.Add(load, order);
        }

        return wave.Loads.CartFor(load) is not Loads.AnyCart and var cart ? cart : rates.Length - 1;
    }

    // Its extras leave out stops and take the fastest cart. Pricing prunes by them, so too little is safe.
    private sealed class ExactModelCosts(CostModelEvaluator owner, IExactCosts walks) : IExactCosts
    {
        private int candidates;

        public long Cost(ReadOnlySpan<int> orders) => owner.Cost(orders, null, walks.Cost(orders), Loads.AnyCart);

        public void SetCandidates(ReadOnlySpan<int> orders)
        {
            candidates = orders.Length;
            walks.SetCandidates(orders);
        }

        public void ExtraCosts(ReadOnlySpan<int> orders, Span<float> extras)
        {
            walks.ExtraCosts(orders, extras);
            owner.Convert(extras[..candidates], owner.rates[0], orders.IsEmpty ? owner.tariff.PerBatch : 0);
        }
    }
}
