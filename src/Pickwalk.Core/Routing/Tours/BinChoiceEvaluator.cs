using System.Runtime.CompilerServices;
using Pickwalk.Layouts;
using Pickwalk.Waves;

namespace Pickwalk.Routing.Tours;

/// <summary>
/// Evaluates batches whose pick lines can be served from several bins. Each line takes the bin that adds least to its
/// batch's tour. The cost of adding an order to a batch is estimated in parts (cost components): one for each
/// set of alternative bins, which costs as much as its best bin. A bin is given by its location number.
/// A place is a numbered point of the layout, which several bins can share.
/// </summary>
internal sealed class BinChoiceEvaluator : ICostEvaluator
{
    /// <summary>The maximum number of bins among which one pick line may choose.</summary>
    public const int MaxChoices = 12;

    // The limit on the total number of bins of all candidates: the orders that the search may add to a batch.
    private const int MaxCandidateBins = 20_000;
    private const int NoBin = -1;

    private readonly Wave wave;
    private readonly Layout layout;
    private readonly InsertionEvaluator insertion;

    // For each order and each of its pick lines: the locations of the bins that can serve it.
    private readonly int[][][] choices;

    // For each location: the cost of stopping there, as the distance that costs as much to walk.
    private readonly float[] stopCosts;

    // For each component: its bins. ListedPlace is the index of a bin's place in the list given to insertionCosts.
    private (int ListedPlace, float ExtraStopCost)[][] binsOfComponent = [];
    private InsertionCosts? insertionCosts;
    private float[] detours = [];

    public BinChoiceEvaluator(Wave wave, CostModel costModel)
    {
        this.wave = wave;
        layout = wave.Layout;
        choices = wave.Choices!;
        insertion = new InsertionEvaluator(wave);
        stopCosts =
            [.. wave.Codes.Select(code => (float)(costModel.AtStop(code) / costModel.WalkingRateOf(wave.Carts[0])))];
        double binsPerOrder = choices.Average(lines => lines.Sum(bins => bins.Length));
        MaxCandidates = Math.Clamp((int)(MaxCandidateBins / binsPerOrder), 1, insertion.MaxCandidates);
    }

    public int MaxCandidates { get; }

    public bool IsExact => false;

    public IExactCosts? ExactCosts => null;

    public SearchBatch Evaluate(ReadOnlySpan<int> orders)
    {
        var batch = insertion.Evaluate(orders);
        batch.ChosenBins = [.. batch.Orders.SelectMany(order => choices[order]).Select(bins => bins[0])];

        // That tour counts one visit for each order at a place. This evaluator needs one for each pick line instead.
        var tour = batch.Tour!;
        batch.ChosenBins.ForEach(location => tour.AddVisit(wave.Places[location], layout));
        foreach (int order in orders)
        {
            foreach (int place in wave.PlacesOf(order))
            {
                tour.RemoveVisit(place, layout);
            }
        }

        Improve(batch);
        return batch;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Change(SearchBatch batch, int removedOrder, int addedOrder, SearchBatch changed)
    {
        changed.CopyOrdersFrom(batch, removedOrder, addedOrder);
        changed.Tour ??= new Tour();
        changed.ChosenBins ??= [];
        var tour = changed.Tour;
        var chosen = changed.ChosenBins;
        tour.CopyFrom(batch.Tour!);
        chosen.Clear();
        int line = 0;
        foreach (int order in batch.Orders)
        {
            for (int end = line + choices[order].Length; line < end; line++)
            {
                if (order == removedOrder)
                {
                    tour.RemoveVisit(wave.Places[batch.ChosenBins![line]], layout);
                }
                else
                {
                    chosen.Add(batch.ChosenBins![line]);
                }
            }
        }

        if (addedOrder != SearchBatch.NoOrder)
        {
            foreach (int[] bins in choices[addedOrder])
            {
                chosen.Add(VisitBestBin(tour, chosen, bins));
            }
        }

        changed.Cost = changed.Orders.Count == 0 ? 0 : tour.Length;
    }

    // Lets each pick line choose its bin again, and then shortens the tour.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Improve(SearchBatch batch)
    {
        var tour = batch.Tour!;
        var chosen = batch.ChosenBins!;
        int line = 0;
        foreach (int order in batch.Orders)
        {
            foreach (int[] bins in choices[order])
            {
                if (bins.Length > 1)
                {
                    // The old bin is cleared first, so that it does not count as a stop that is made anyway.
                    tour.RemoveVisit(wave.Places[chosen[line]], layout);
                    chosen[line] = NoBin;
                    chosen[line] = VisitBestBin(tour, chosen, bins);
                }

                line++;
            }
        }

        insertion.Improve(batch);
    }

    public CostComponents SetCandidates(ReadOnlySpan<int> orders)
    {
        OrderedDictionary<int, int> listedPlaces = [];
        Dictionary<string, int> componentOfBins = [];
        List<(int, float)[]> components = [];
        int ComponentOf(int[] bins)
        {
            string key = string.Join(',', bins.Order());
            if (componentOfBins.TryAdd(key, components.Count))
            {
                float cheapestStop = bins.Min(bin => stopCosts[bin]);
                Array.ForEach(bins, bin => listedPlaces.TryAdd(wave.Places[bin], listedPlaces.Count));
                components.Add(
                    [.. bins.Select(bin => (listedPlaces[wave.Places[bin]], stopCosts[bin] - cheapestStop))]);
            }

            return componentOfBins[key];
        }

        int[][] ofCandidate = Array.ConvertAll(
            orders.ToArray(), order => choices[order].Select(ComponentOf).Distinct().ToArray());
        insertionCosts = new InsertionCosts(layout, [.. listedPlaces.Keys]);
        detours = new float[listedPlaces.Count];
        binsOfComponent = [.. components];
        return new CostComponents(components.Count, ofCandidate);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void ExtraCosts(SearchBatch batch, Span<float> extraCosts)
    {
        insertionCosts!.Compute(batch.Tour!, detours);
        for (int component = 0; component < extraCosts.Length; component++)
        {
            float cheapest = float.PositiveInfinity;
            foreach (var (place, extraStopCost) in binsOfComponent[component])
            {
                cheapest = float.MinNative(cheapest, detours[place] + extraStopCost);
            }

            extraCosts[component] = cheapest;
        }
    }

    // Adds a visit to the cheapest of some bins, and returns that bin. Stopping is free at a bin already chosen.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int VisitBestBin(Tour tour, List<int> chosen, int[] bins)
    {
        int bestBin = bins[0];
        if (bins.Length > 1)
        {
            double bestCost = double.PositiveInfinity;
            foreach (int bin in bins)
            {
                double cost = tour.DetourTo(wave.Places[bin], layout);
                cost += stopCosts[bin] == 0 || chosen.Contains(bin) ? 0 : stopCosts[bin];
                if (cost < bestCost)
                {
                    bestBin = bin;
                    bestCost = cost;
                }
            }
        }

        tour.AddVisit(wave.Places[bestBin], layout);
        return bestBin;
    }
}
