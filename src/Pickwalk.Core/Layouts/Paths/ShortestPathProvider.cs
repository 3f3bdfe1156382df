using Pickwalk.Model;

namespace Pickwalk.Layouts.Paths;

/// <summary>Finds the distances and paths among the places in use, in a warehouse of any shape.</summary>
/// <param name="places">The numbered points that tours can visit.</param>
/// <param name="tick">The integer unit of length, in the warehouse's unit.</param>
/// <param name="longestPath">An upper bound on every distance, in the warehouse's unit.</param>
internal abstract class ShortestPathProvider(LocationIndex places, decimal tick, double longestPath)
{
    private readonly double ticksPerUnit = (double)(1 / tick);

    public LocationIndex Places => places;

    /// <summary>The length of one tick, in the warehouse's unit.</summary>
    public decimal Tick => tick;

    /// <summary>Whether it is certain that no distance exceeds <see cref="TickSize.SafeTicks"/>.</summary>
    public bool HasSafeRange => tick > TickSize.Finest && longestPath * ticksPerUnit <= TickSize.SafeTicks;

    /// <summary>
    /// Does the work that <see cref="FillTable"/> and <see cref="CreateQueries"/> both need first. A second call does
    /// nothing.
    /// </summary>
    public virtual void PrepareDistances(int threads)
    {
    }

    /// <summary>Writes the distance between every two places in whole ticks; infinity where there is no path.</summary>
    /// <param name="table">A table of zeros, with a row and a column for each place.</param>
    /// <param name="threads">The number of threads to use.</param>
    /// <param name="shouldStop">Whether to leave the remaining rows unfilled.</param>
    public abstract void FillTable(float[][] table, int threads, Func<bool> shouldStop);

    /// <summary>
    /// Creates a way to compute single distances without the table. Returns null if a few queries for each place would
    /// take as long as the whole table.
    /// </summary>
    public virtual DistanceQueries? CreateQueries() => null;

    /// <summary>Where a place is drawn on a map; null if it has no coordinates.</summary>
    public abstract FloorPoint? PointOf(int place);

    /// <summary>
    /// The points strictly between two places on a shortest path; null if there is no path. It is not thread-safe.
    /// </summary>
    public abstract IEnumerable<Waypoint>? PathBetween(int from, int to);

    /// <summary>Rounds a length in the warehouse's unit to whole ticks.</summary>
    protected double ToTicks(double length) => Math.Round(length * ticksPerUnit);
}
