namespace Pickwalk.Layouts.Paths;

/// <summary>
/// Chooses the tick: the power of ten that serves as the integer unit of length for a graph, a floor or a matrix.
/// </summary>
internal static class TickSize
{
    /// <summary>The tick for lengths with six decimals or more, unless accuracy needs a smaller one.</summary>
    public const decimal Default = 0.000001m;

    /// <summary>The smallest tick. With it, the longest possible path still fits a float.</summary>
    public const decimal Finest = 1e-20m;

    /// <summary>Distances of up to this many ticks can be added over any wave without overflow.</summary>
    public const double SafeTicks = 1L << 38;

    /// <summary>The maximum relative rounding error of a length: half of the 0.01% that plans guarantee.</summary>
    public const double MaxRelativeError = 5e-5;

    // Even the finest tick can be too large for some lengths. Their errors are negligible in a tour of this length.
    private const double MinAccurateTourOfFinest = 1e-10;

    /// <summary>
    /// The largest tick, up to 1, that represents the lengths exactly if they have at most five decimals.
    /// </summary>
    /// <param name="lengths">The lengths in the warehouse's unit.</param>
    /// <param name="longestPath">An upper bound on every distance, which is used if they have more decimals.</param>
    public static decimal ForDecimalsOf(IEnumerable<double> lengths, double longestPath)
    {
        long millionthsPerTick = 1_000_000;
        foreach (double length in lengths)
        {
            long millionths = (long)Math.Round(length * 1e6);
            while (millionths % millionthsPerTick != 0)
            {
                millionthsPerTick /= 10;
            }
        }

        return millionthsPerTick > 1 ? millionthsPerTick * Default : ForRangeOf(longestPath);
    }

    /// <summary>
    /// The smallest tick, from the default up, with which the longest path is at most <see cref="SafeTicks"/> ticks.
    /// </summary>
    public static decimal ForRangeOf(double longestPath)
    {
        long millionthsPerTick = 1;
        while (longestPath * 1e6 / millionthsPerTick > SafeTicks)
        {
            millionthsPerTick *= 10;
        }

        return millionthsPerTick * Default;
    }

    /// <summary>Makes a tick smaller until rounding to it leaves each of the lengths accurate.</summary>
    public static decimal RefineFor(decimal tick, IEnumerable<double> lengths)
    {
        double size = (double)tick;
        foreach (double length in lengths)
        {
            while (RoundingError(length, size) > MaxRelativeError * length && tick > Finest)
            {
                tick /= 10;
                size = (double)tick;
            }
        }

        return tick;
    }

    /// <summary>How much a length changes when it is rounded to whole ticks.</summary>
    public static double RoundingError(double length, double tick) =>
        Math.Abs((Math.Round(length / tick) * tick) - length);

    /// <summary>The length, in the warehouse's unit, below which a tour may be inaccurate with a chosen tick.</summary>
    public static double MinAccurateTour(decimal tick) => tick == Finest ? MinAccurateTourOfFinest : 0;
}
