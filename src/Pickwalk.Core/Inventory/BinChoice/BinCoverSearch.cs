using System.Runtime.CompilerServices;
using Pickwalk.Layouts;
using Pickwalk.Routing;
using Pickwalk.Support;

namespace Pickwalk.Inventory.BinChoice;

/// <summary>
/// Finds a cheap walk whose stops hold enough of each product, by annealing: a step drops some stops, and covers what is then lacking
/// from the bins that add least.
/// </summary>
internal sealed class BinCoverSearch(BinCover cover, Layout layout, Rng random)
{
    private const int MostDropped = 12, MostDroppedAtAll = 60, StepsPerLargeDrop = 6, StepsPerRun = 150;

    // In mean costs of a stop.
    private const double Hot = 0.5, Cold = 0.02, Blur = 1;

    private State current = new(cover), trial = new(cover);
    private readonly List<int> lacking = [];
    private double unit;

    /// <summary>The cheapest stops that it finds from the given ones, in walking order.</summary>
    public (int[] Stops, double Cost) Run(int[] start, Budget budget)
    {
        current.Tour.SetStops([.. start.Select(stop => cover.Places[stop]).Distinct()], layout);
        Array.ForEach(start, stop => Add(current, stop));
        Array.ForEach(current.Tour.Stops, place => current.Tour.Leave(place, layout));
        double cost = CostOf(current);
        var best = (Stops: start, Cost: cost);
        unit = Math.Max(1, (double)current.Tour.Length / (start.Length + 1));
        double runSize = (double)StepsPerRun * start.Length * Math.Max(1, start.Length / 4);
        for (long step = 0; !budget.IsSpent; step++, budget.Spend(start.Length))
        {
            // Each run cools anew, but the last must end with the budget.
            double heat = Hot * Math.Pow(Cold / Hot, Math.Max(step % runSize / runSize, Math.Pow(budget.Used, 4)));
            trial.CopyFrom(current);
            Drop();
            Refill();

            // The first steps of a later run are all taken, so that it does not fall back into the last one's valley.
            bool wanders = step > runSize && step % runSize < start.Length;
            double tolerated = wanders ? double.PositiveInfinity : cost - (heat * unit * Math.Log(random.NextDouble()));
            if (CostOf(trial) is var found && found < tolerated)
            {
                (current, trial, cost) = (trial, current, found);
                best = cost < best.Cost ? (InWalkingOrder(current), cost) : best;
                unit = Math.Min(unit, Math.Max(1, 2.0 * current.Tour.Length / (current.Stops.Count + 1)));
            }
        }

        return best;
    }

    private double CostOf(State state)
    {
        double cost = cover.LengthByPolicy?.Invoke(state.Stops) ?? state.Tour.Length;
        foreach (int stop in state.Stops)
        {
            cost += cover.AtStop[stop];
        }

        return cost;
    }

    private int[] InWalkingOrder(State state)
    {
        int[] places = state.Tour.Stops;
        return [.. state.Stops.OrderBy(stop => Array.IndexOf(places, cover.Places[stop]))];
    }

    // Neighbours of one stop, a stretch of the walk, or any.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Drop()
    {
        int[] stops = [.. trial.Stops], places = trial.Tour.Stops;
        int centre = cover.Places[stops[random.Next(stops.Length)]], way = random.Next(3), first = Array.IndexOf(places, centre);
        long KeyOf(int place) => way switch
        {
            0 => layout.Distance(centre, place),
            1 => (Array.IndexOf(places, place) - first + places.Length) % places.Length,
            _ => random.Next(int.MaxValue),
        };
        Array.Sort(Array.ConvertAll(stops, stop => KeyOf(cover.Places[stop])), stops);

        // Now and then many go, since the walk is shorter only once it gives up a whole region.
        int most = random.Next(StepsPerLargeDrop) == 0 ? MostDroppedAtAll : MostDropped;
        foreach (int stop in stops.AsSpan(0, 1 + random.Next(Math.Min(stops.Length, most))))
        {
            Remove(stop);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Refill()
    {
        lacking.Clear();
        for (int need = 0; need < cover.Sources.Length; need++)
        {
            if (trial.Lack[need] > 0)
            {
                lacking.Insert(random.Next(lacking.Count + 1), need);
            }
        }

        // One bin at random lets the walk take a new direction, which no single detour would pay for.
        bool leaps = random.Next(4) == 0;
        foreach (int need in lacking)
        {
            for (; trial.Lack[need] > 0; leaps = false)
            {
                Add(trial, Cheapest(need, leaps));
            }
        }

        for (int at = trial.Stops.Count - 1, shift = random.Next(trial.Stops.Count); at >= 0; at--)
        {
            int stop = trial.Stops[(at + shift) % trial.Stops.Count];
            if (IsSpare(stop))
            {
                Remove(stop);
            }
        }

        trial.Tour.Improve(layout);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int Cheapest(int need, bool atRandom)
    {
        (int Stop, double Score) best = (-1, double.PositiveInfinity);
        double blur = Blur * unit * random.NextDouble();
        foreach (var (stop, units) in cover.Sources[need])
        {
            if (!trial.Has[stop])
            {
                double share = Math.Min(1, (double)units / trial.Lack[need]), luck = blur * random.NextDouble();
                double score = atRandom ? luck : (luck + cover.AtStop[stop] + trial.Tour.DetourTo(cover.Places[stop], layout)) / share;
                best = score < best.Score ? (stop, score) : best;
            }
        }

        return best.Stop;
    }

    private bool IsSpare(int stop)
    {
        foreach (var (need, units) in cover.Supplies[stop])
        {
            if (trial.Lack[need] + units > 0)
            {
                return false;
            }
        }

        return true;
    }

    private void Add(State state, int stop)
    {
        state.Has[stop] = true;
        state.Stops.Add(stop);
        state.Tour.Visit(cover.Places[stop], layout);
        foreach (var (need, units) in cover.Supplies[stop])
        {
            state.Lack[need] -= units;
        }
    }

    private void Remove(int stop)
    {
        trial.Has[stop] = false;
        trial.Stops.Remove(stop);
        trial.Tour.Leave(cover.Places[stop], layout);
        foreach (var (need, units) in cover.Supplies[stop])
        {
            trial.Lack[need] += units;
        }
    }

    private sealed class State(BinCover cover)
    {
        public Tour Tour { get; } = new();

        public List<int> Stops { get; } = [];

        public bool[] Has { get; } = new bool[cover.Places.Length];

        public long[] Lack { get; } = [.. cover.Sources.Select(_ => BinCover.Whole)];

        public void CopyFrom(State other)
        {
            Tour.CopyFrom(other.Tour);
            Stops.Clear();
            Stops.AddRange(other.Stops);
            other.Has.CopyTo(Has, 0);
            other.Lack.CopyTo(Lack, 0);
        }
    }
}
