using System.Collections.Concurrent;

namespace Pickwalk.Checking.Distances;

/// <summary>
/// Distances that need a shortest-path search in a network of nodes and links. Every place (a point where a tour can
/// stop) is a node. Legs that start at the same place are measured together, and a repeated leg is measured once.
/// </summary>
internal abstract class NetworkDistances : WarehouseDistances
{
    // Below this number of legs, starting threads costs more than it saves.
    private const int MinLegsForThreads = 1000;

    // The number of legs that are measured to estimate the work for a long list of legs.
    private const int SampleSize = 32;

    // A search object has arrays as large as the network, so it is reused.
    private readonly ConcurrentStack<PathSearch> idleSearches = [];

    public abstract int NodeCount { get; }

    /// <summary>About how many steps (units of work) a search of the whole network takes.</summary>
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
            var groupPositions = positions.AsSpan(groupStarts[group]..groupStarts[group + 1]);
            Interlocked.Add(ref steps, MeasureFromOnePlace(legs, groupPositions, lengths));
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

        long stepsBefore = Steps;
        Measure(sample);
        return (Steps - stepsBefore) / SampleSize * legs.Count <= maxSteps;
    }

    /// <summary>
    /// The distance to a place, after a search from another place has reached every node that it can.
    /// </summary>
    protected virtual double DistanceAfterFullSearch(PathSearch search, int from, int to) => search.DistanceTo(to);

    // Runs one A* search per destination, until one search of the whole network looks cheaper. Returns the steps taken.
    private long MeasureFromOnePlace(List<Leg> legs, ReadOnlySpan<int> positions, double[] lengths)
    {
        var search = idleSearches.TryPop(out var idle) ? idle : new PathSearch(NodeCount);
        long stepsBefore = search.Steps;
        bool hasSearchedAll = false;
        for (int done = 0; done < positions.Length; done++)
        {
            var leg = legs[positions[done]];
            if (done > 0 && leg.To == legs[positions[done - 1]].To)
            {
                lengths[positions[done]] = lengths[positions[done - 1]];
                continue;
            }

            long expectedSteps = (search.Steps - stepsBefore) / (done + 1) * (positions.Length - done);
            if (!hasSearchedAll && expectedSteps > StepsOfFullSearch)
            {
                search.SearchAllNodes(leg.From, LinksFrom);
                hasSearchedAll = true;
            }

            lengths[positions[done]] = hasSearchedAll
                ? DistanceAfterFullSearch(search, leg.From, leg.To)
                : search.Between(leg.From, leg.To, this);
        }

        long steps = search.Steps - stepsBefore;
        idleSearches.Push(search);
        return steps;
    }
}
