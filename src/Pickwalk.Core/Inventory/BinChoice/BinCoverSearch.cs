using System.Runtime.CompilerServices;
using Pickwalk.Layouts;
using Pickwalk.Routing;
using Pickwalk.Support;

namespace Pickwalk.Inventory.BinChoice;

/// <summary>
/// Finds a cheap tour whose stops hold enough of each product, by ruin and recreate with simulated annealing. A step
/// removes some stops, and then covers the unmet demands with the bins that add the least cost.
/// </summary>
internal sealed class BinCoverSearch(BinCover cover, Layout layout, Rng random)
{
    private const int MaxStopsRemoved = 12;
    private const int MaxStopsRemovedInLargeStep = 60;

    // On average, one step in this many is a large step.
    private const int StepsPerLargeStep = 6;

    // On average, one step in this many adds its first bin at random.
    private const int StepsPerRandomBin = 4;

    // One cooling run takes this many steps for each stop, and more on long tours.
    private const int RunStepsPerStop = 150;

    // As multiples of the mean length of a leg (the walk from one stop to the next).
    private const double StartTemperature = 0.5, EndTemperature = 0.02, MaxInsertionNoise = 1;

    private readonly List<int> unmetDemands = [];
    private State current = new(cover), trial = new(cover);
    private double meanLegLength;

    /// <summary>Searches from the given stops, and returns the cheapest stops found, in walking sequence.</summary>
    public (int[] Stops, double Cost) Run(int[] start, Budget budget)
    {
        // The tour counts the visits to each place (a point of the layout, which stops can share). SetStops and Add
        // both count a visit, so one visit to each place is removed again.
        current.Tour.SetStops([.. start.Select(stop => cover.Places[stop]).Distinct()], layout);
        Array.ForEach(start, stop => Add(current, stop));
        Array.ForEach(current.Tour.Stops, place => current.Tour.RemoveVisit(place, layout));

        double cost = CostOf(current);
        var best = (Stops: start, Cost: cost);
        meanLegLength = Math.Max(1, (double)current.Tour.Length / (start.Length + 1));
        double runSteps = (double)RunStepsPerStop * start.Length * Math.Max(1, start.Length / 4);
        for (long step = 0; !budget.IsSpent; step++, budget.Spend(start.Length))
        {
            // Each run begins at the start temperature, but the last one must have cooled when the budget ends.
            double progress = Math.Max(step % runSteps / runSteps, Math.Pow(budget.FractionUsed, 4));
            double temperature = StartTemperature * Math.Pow(EndTemperature / StartTemperature, progress);
            trial.CopyFrom(current);
            Ruin();
            Recreate();

            // A new run accepts all of its first steps, to get away from the previous run's local optimum.
            bool acceptsAll = step > runSteps && step % runSteps < start.Length;
            double threshold = acceptsAll
                ? double.PositiveInfinity
                : cost - (temperature * meanLegLength * Math.Log(random.NextDouble()));
            double trialCost = CostOf(trial);
            if (trialCost < threshold)
            {
                (current, trial) = (trial, current);
                cost = trialCost;
                best = cost < best.Cost ? (InWalkingSequence(current), cost) : best;
                meanLegLength =
                    Math.Min(meanLegLength, Math.Max(1, 2.0 * current.Tour.Length / (current.Stops.Count + 1)));
            }
        }

        return best;
    }

    private double CostOf(State state)
    {
        double cost = cover.PolicyLength?.Invoke(state.Stops).Ticks ?? state.Tour.Length;
        foreach (int stop in state.Stops)
        {
            cost += cover.StopCosts[stop];
        }

        return cost;
    }

    private int[] InWalkingSequence(State state)
    {
        int[] places = state.Tour.Stops;
        return [.. state.Stops.OrderBy(stop => Array.IndexOf(places, cover.Places[stop]))];
    }

    // Removes the stops nearest to a random one, or those that follow it on the tour, or random ones.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Ruin()
    {
        int[] stops = [.. trial.Stops], places = trial.Tour.Stops;
        int centre = cover.Places[stops[random.Next(stops.Length)]];
        int centrePosition = Array.IndexOf(places, centre);
        int method = random.Next(3);
        long RemovalRank(int place) => method switch
        {
            0 => layout.Distance(centre, place),
            1 => (Array.IndexOf(places, place) - centrePosition + places.Length) % places.Length,
            _ => random.Next(int.MaxValue),
        };
        Array.Sort(Array.ConvertAll(stops, stop => RemovalRank(cover.Places[stop])), stops);

        // A tour often gets shorter only when it leaves out a whole region, so some steps remove many stops.
        int maxRemoved = random.Next(StepsPerLargeStep) == 0 ? MaxStopsRemovedInLargeStep : MaxStopsRemoved;
        foreach (int stop in stops.AsSpan(0, 1 + random.Next(Math.Min(stops.Length, maxRemoved))))
        {
            Remove(stop);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Recreate()
    {
        unmetDemands.Clear();
        for (int demand = 0; demand < cover.SourcesOfDemand.Length; demand++)
        {
            if (trial.Missing[demand] > 0)
            {
                unmetDemands.Insert(random.Next(unmetDemands.Count + 1), demand);
            }
        }

        // A random first bin can lead the tour into a new region, which cheapest insertion would never enter.
        bool takesRandomBin = random.Next(StepsPerRandomBin) == 0;
        foreach (int demand in unmetDemands)
        {
            while (trial.Missing[demand] > 0)
            {
                Add(trial, ChooseStop(demand, takesRandomBin));
                takesRandomBin = false;
            }
        }

        for (int index = trial.Stops.Count - 1, offset = random.Next(trial.Stops.Count); index >= 0; index--)
        {
            int stop = trial.Stops[(index + offset) % trial.Stops.Count];
            if (IsRedundant(stop))
            {
                Remove(stop);
            }
        }

        trial.Tour.Improve(layout);
    }

    // The unused bin with the least added cost for each unit of the missing demand that it supplies, with some noise.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int ChooseStop(int demand, bool atRandom)
    {
        (int Stop, double Score) best = (-1, double.PositiveInfinity);
        double maxNoise = MaxInsertionNoise * meanLegLength * random.NextDouble();
        foreach (var (stop, supply) in cover.SourcesOfDemand[demand])
        {
            if (!trial.IsUsed[stop])
            {
                double fractionMet = Math.Min(1, (double)supply / trial.Missing[demand]);
                double noise = maxNoise * random.NextDouble();
                double score = atRandom
                    ? noise
                    : (noise + cover.StopCosts[stop] + trial.Tour.DetourTo(cover.Places[stop], layout)) / fractionMet;
                best = score < best.Score ? (stop, score) : best;
            }
        }

        return best.Stop;
    }

    private bool IsRedundant(int stop)
    {
        foreach (var (demand, supply) in cover.SuppliesOfStop[stop])
        {
            if (trial.Missing[demand] + supply > 0)
            {
                return false;
            }
        }

        return true;
    }

    private void Add(State state, int stop)
    {
        state.IsUsed[stop] = true;
        state.Stops.Add(stop);
        state.Tour.AddVisit(cover.Places[stop], layout);
        foreach (var (demand, supply) in cover.SuppliesOfStop[stop])
        {
            state.Missing[demand] -= supply;
        }
    }

    private void Remove(int stop)
    {
        trial.IsUsed[stop] = false;
        trial.Stops.Remove(stop);
        trial.Tour.RemoveVisit(cover.Places[stop], layout);
        foreach (var (demand, supply) in cover.SuppliesOfStop[stop])
        {
            trial.Missing[demand] += supply;
        }
    }

    /// <summary>A choice of stops with its tour.</summary>
    private sealed class State(BinCover cover)
    {
        public Tour Tour { get; } = new();

        public List<int> Stops { get; } = [];

        /// <summary>For each possible stop, whether it is in <see cref="Stops"/>.</summary>
        public bool[] IsUsed { get; } = new bool[cover.Places.Length];

        /// <summary>For each demand, how much the stops do not supply. It is negative if they supply more.</summary>
        public long[] Missing { get; } = [.. cover.SourcesOfDemand.Select(_ => BinCover.FullDemand)];

        public void CopyFrom(State other)
        {
            Tour.CopyFrom(other.Tour);
            Stops.Clear();
            Stops.AddRange(other.Stops);
            other.IsUsed.CopyTo(IsUsed, 0);
            other.Missing.CopyTo(Missing, 0);
        }
    }
}
