using System.Collections.Concurrent;

namespace Pickwalk.Checking.Distances;

/// <summary>
/// Distances that take a search through a network of nodes and links. Every place is a node. Legs that start at the
/// same place are measured together, and a leg that is asked for twice is measured once.
/// </summary>
internal abstract class NetworkDistances : WarehouseDistances
{
    // Below this number of legs, starting threads costs more than it saves.
    private const int MinLegsForThreads = 1000;

    // How many legs are measured to predict the work for many.
    private const int SampleSize = 32;

    // A search has arrays as long as the network, so it is used again.
    private readonly ConcurrentStack<PathSearch> idleSearches = [];

    public abstract int NodeCount { get; }

    /// <summary>About how many steps a search of the whole network takes.</summary>
    protected abstract long StepsOfFullSearch { get; }

    /// <summary>The links that leave a node. Any thread may call it.</summary>
    public abstract Link[] LinksFrom(int node);

    /// <summary>The distance between two nodes, if it is known without a search. Any thread may call it.</summary>
    public abstract double? KnownDistance(int from, int to);

    public override double[] Measure(List<Leg> legs)
    {
        // Sorting brings together the legs with the same start, and among those the ones with the same end.
        var keys = new long[legs.Count];
        var positions = new int[legs.Count];
        for (int i = 0; i < keys.Length; i++)
        {
            keys[i] = ((long)legs[i].From * NodeCount) + legs[i].To;
            positions[i] = i;
        }

        Array.Sort(keys, positions);
        List<int> groupStarts = [];
        for (int i = 0; i < keys.Length; i++)
        {
            if (i == 0 || legs[positions[i]].From != legs[positions[i - 1]].From)
            {
                groupStarts.Add(i);
            }
        }

        groupStarts.Add(keys.Length);
        var lengths = new double[legs.Count];
        long steps = 0;
        void MeasureGroup(int group)
        {
            var own = positions.AsSpan(groupStarts[group]..groupStarts[group + 1]);
            Interlocked.Add(ref steps, MeasureFromOnePlace(legs, own, lengths));
        }

        if (legs.Count >= MinLegsForThreads)
        {
            var options = new ParallelOptions { MaxDegreeOfParallelism = Environment.ProcessorCount };
            Parallel.For(0, groupStarts.Count - 1, options, MeasureGroup);
        }
        else
        {
            for (int group = 0; group < groupStarts.Count - 1; group++)
            {
                MeasureGroup(group);
            }
        }

        Steps += steps + legs.Count;
        return lengths;
    }

    public override bool CanMeasureWithin(List<Leg> legs, long maxSteps)
    {
        HashSet<int> starts = [];
        legs.ForEach(leg => starts.Add(leg.From));
        if (legs.Count <= SampleSize || starts.Count * StepsOfFullSearch <= maxSteps)
        {
            return true;
        }

        List<Leg> sample = [];
        for (long i = 0; i < SampleSize; i++)
        {
            sample.Add(legs[(int)(i * legs.Count / SampleSize)]);
        }

        long before = Steps;
        Measure(sample);
        return (Steps - before) / SampleSize * legs.Count <= maxSteps;
    }

    /// <summary>
    /// The distance to a place, after a search from another place has reached every node that it can.
    /// </summary>
    protected virtual double DistanceAfterFullSearch(PathSearch search, int from, int to) => search.DistanceTo(to);

    // Searches for each end on its own, until one search of the whole network looks cheaper. Returns the steps taken.
    private long MeasureFromOnePlace(List<Leg> legs, ReadOnlySpan<int> positions, double[] lengths)
    {
        var search = idleSearches.TryPop(out var idle) ? idle : new PathSearch(NodeCount);
        long before = search.Steps;
        bool hasSearchedAll = false;
        for (int done = 0; done < positions.Length; done++)
        {
            var leg = legs[positions[done]];
            if (done > 0 && leg.To == legs[positions[done - 1]].To)
            {
                lengths[positions[done]] = lengths[positions[done - 1]];
                continue;
            }

            long expectedSteps = (search.Steps - before) / (done + 1) * (positions.Length - done);
            if (!hasSearchedAll && expectedSteps > StepsOfFullSearch)
            {
                search.ReachAll(leg.From, LinksFrom);
                hasSearchedAll = true;
            }

            lengths[positions[done]] = hasSearchedAll
                ? DistanceAfterFullSearch(search, leg.From, leg.To)
                : search.Between(leg.From, leg.To, this);
        }

        long steps = search.Steps - before;
        idleSearches.Push(search);
        return steps;
    }
}
