using System.Runtime.CompilerServices;
using Pickwalk.Layouts;
using Pickwalk.Waves;

namespace Pickwalk.Routing.Tours;

/// <summary>Detours where visits have a choice of bins. Each takes the one that adds least to its trip, and is priced by that.</summary>
internal sealed class BinChoiceEvaluator : ICostEvaluator
{
    public const int MostChoices = 12;

    private const int MostBins = 20_000;

    private readonly Wave wave;
    private readonly Layout layout;
    private readonly int[][][] choices;
    private readonly InsertionEvaluator tours;

    // By location, as a length.
    private readonly float[] atStop;
    private InsertionCosts? detours;
    private float[] toPlace = [];

    // By part: its bins' places among the detours, and what stopping there costs.
    private (int Place, float AtStop)[][] binsOfPart = [];

    public BinChoiceEvaluator(Wave wave, CostModel tariff)
    {
        (this.wave, layout, choices, tours) = (wave, wave.Layout, wave.Choices!, new InsertionEvaluator(wave));
        atStop = [.. wave.Codes.Select(code => (float)(tariff.AtStop(code) / tariff.RateOf(wave.Carts[0])))];
        double binsPerOrder = choices.Average(visits => visits.Sum(bins => bins.Length));
        MostCandidates = Math.Clamp((int)(MostBins / binsPerOrder), 1, tours.MostCandidates);
    }

    public int MostCandidates { get; }

    public bool AreExact => false;

    public IExactCosts? ExactCosts => null;

    public SearchBatch Evaluate(ReadOnlySpan<int> orders)
    {
        var trip = tours.Evaluate(orders);
        trip.ChosenBins = [.. trip.Orders.SelectMany(order => choices[order]).Select(bins => bins[0])];

        // That tour has one visit for each order at a place, and this one has one for each choice.
        var tour = trip.Tour!;
        trip.ChosenBins.ForEach(location => tour.Visit(wave.Places[location], layout));
        foreach (int order in orders)
        {
            foreach (int place in wave.PlacesOf(order))
            {
                tour.Leave(place, layout);
            }
        }

        Improve(trip);
        return trip;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Change(SearchBatch trip, int leaving, int entering, SearchBatch changed)
    {
        changed.TakeOrders(trip, leaving, entering);
        var (tour, chosen) = (changed.Tour ??= new Tour(), changed.ChosenBins ??= []);
        tour.CopyFrom(trip.Tour!);
        chosen.Clear();
        int next = 0;
        foreach (int order in trip.Orders)
        {
            for (int end = next + choices[order].Length; next < end; next++)
            {
                if (order == leaving)
                {
                    tour.Leave(wave.Places[trip.ChosenBins![next]], layout);
                }
                else
                {
                    chosen.Add(trip.ChosenBins![next]);
                }
            }
        }

        foreach (int[] bins in entering == SearchBatch.NoOrder ? [] : choices[entering])
        {
            chosen.Add(VisitBest(tour, chosen, bins));
        }

        changed.Cost = changed.Orders.Count == 0 ? 0 : tour.Length;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Improve(SearchBatch trip)
    {
        var (tour, chosen, next) = (trip.Tour!, trip.ChosenBins!, 0);
        foreach (int order in trip.Orders)
        {
            foreach (int[] bins in choices[order])
            {
                if (bins.Length > 1)
                {
                    tour.Leave(wave.Places[chosen[next]], layout);
                    chosen[next] = -1;
                    chosen[next] = VisitBest(tour, chosen, bins);
                }

                next++;
            }
        }

        tours.Improve(trip);
    }

    public CostComponents SetCandidates(ReadOnlySpan<int> orders)
    {
        OrderedDictionary<int, int> places = [];
        Dictionary<string, int> partOfBins = [];
        List<(int, float)[]> found = [];
        int PartOf(int[] bins)
        {
            string key = string.Join(',', bins.Order());
            if (partOfBins.TryAdd(key, found.Count))
            {
                Array.ForEach(bins, bin => places.TryAdd(wave.Places[bin], places.Count));
                found.Add(Array.ConvertAll(bins, bin => (places[wave.Places[bin]], atStop[bin] - bins.Min(other => atStop[other]))));
            }

            return partOfBins[key];
        }

        int[][] parts = Array.ConvertAll(orders.ToArray(), order => choices[order].Select(PartOf).Distinct().ToArray());
        (detours, toPlace, binsOfPart) = (new InsertionCosts(layout, [.. places.Keys]), new float[places.Count], [.. found]);
        return new CostComponents(found.Count, parts);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void ExtraCosts(SearchBatch trip, Span<float> extras)
    {
        detours!.Measure(trip.Tour!, toPlace);
        for (int part = 0; part < extras.Length; part++)
        {
            float least = float.PositiveInfinity;
            foreach (var (place, stopping) in binsOfPart[part])
            {
                least = float.MinNative(least, toPlace[place] + stopping);
            }

            extras[part] = least;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int VisitBest(Tour tour, List<int> chosen, int[] bins)
    {
        (int Bin, double Cost) best = (bins[0], double.PositiveInfinity);
        for (int i = 0; i < bins.Length && bins.Length > 1; i++)
        {
            double cost = tour.DetourTo(wave.Places[bins[i]], layout);
            cost += atStop[bins[i]] == 0 || chosen.Contains(bins[i]) ? 0 : atStop[bins[i]];
            best = cost < best.Cost ? (bins[i], cost) : best;
        }

        tour.Visit(wave.Places[best.Bin], layout);
        return best.Bin;
    }
}
