using Pickwalk.Layouts.Paths;

namespace Pickwalk.Layouts;

/// <summary>
/// A layout that computes each distance when it is asked for. It replaces a large distance table when the time limit
/// has passed, because routing the first batches needs only a small fraction of all distances.
/// </summary>
/// <remarks>
/// Once the queries have taken about as long as building the table would, the table is built. So this layout takes at
/// most about twice as long as the table, for any number of queries.
/// </remarks>
internal sealed class OnDemandLayout : IndexedLayout
{
    // Rounding can make a tour slightly shorter than the tour to just one of its places (numbered points). Multiplying
    // by this factor keeps the lower bound valid.
    private const double RoundingAllowance = 0.9999;

    private readonly DistanceQueries queries;
    private readonly Lazy<TableLayout> table;
    private long queryCount;

    private OnDemandLayout(ShortestPathProvider paths, DistanceQueries queries, Func<TableLayout> createTable)
        : base(paths.Places)
    {
        this.queries = queries;
        table = new(createTable);
        Tick = paths.Tick;
    }

    public override bool IsSymmetric => queries.IsSymmetric;

    protected override decimal Tick { get; }

    /// <summary>Creates the layout. Returns null if the whole table is needed, or if queries are no faster.</summary>
    public static OnDemandLayout? TryCreate(ShortestPathProvider paths, int threads, Func<TableLayout> createTable)
    {
        // Very long distances have to be rescaled, and that needs the whole table.
        if (!paths.HasSafeRange)
        {
            return null;
        }

        paths.PrepareDistances(threads);
        if (paths.CreateQueries() is not { } queries)
        {
            return null;
        }

        // Without a path from the end back to the start, only the table can tell which sequences can be walked.
        bool allowsAnySequence = double.IsFinite(queries.Distance(paths.Places.End, LocationIndex.Start));
        return allowsAnySequence ? new OnDemandLayout(paths, queries, createTable) : null;
    }

    // The result is rounded to a float, so that it equals the table's entry.
    public override long Distance(int from, int to) =>
        table.IsValueCreated || Interlocked.Increment(ref queryCount) > queries.BreakEvenCount
            ? table.Value.Distance(from, to)
            : (long)Math.Min((float)queries.Distance(from, to), TableScale.UsualNoPath);

    public override long DistanceBack(int to, int from) => Distance(from, to);

    public override bool Connects(int from, int to) => Distance(from, to) < (long)TableScale.UsualNoPath;

    public override long TourLowerBound(ReadOnlySpan<int> places) =>
        (long)(RoundingAllowance * places.ToArray().Max(place => TourLength([place])));

    public override DistanceRows RowsTo(int[] places) => table.Value.RowsTo(places);
}
