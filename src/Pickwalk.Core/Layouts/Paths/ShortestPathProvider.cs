using Pickwalk.Model;

namespace Pickwalk.Layouts.Paths;

/// <summary>A warehouse of no regular shape, and the places in it that some codes are at.</summary>
internal abstract class ShortestPathProvider(LocationIndex places, decimal tick)
{
    protected const decimal FinestTick = 0.000001m;

    // Far below what stands for no way at all.
    private const double MostTicks = 1L << 38;

    private readonly double ticksPerUnit = (double)(1 / tick);

    public LocationIndex Places => places;

    /// <summary>In the warehouse's unit.</summary>
    public decimal Tick => tick;

    /// <summary>Writes each place's distance to each in whole ticks; infinity where there is no way.</summary>
    public abstract void Measure(float[][] table, int threads);

    /// <summary>Where a place is drawn, if anywhere.</summary>
    public abstract FloorPoint? PointOf(int place);

    /// <summary>What a shortest walk passes strictly between two places; null if there is no way. Not for several threads.</summary>
    public abstract IEnumerable<Waypoint>? Between(int from, int to);

    /// <summary>The coarsest power of ten that measures some lengths, and at least one in which the longest way can be counted.</summary>
    protected static decimal TickFor(IEnumerable<double> lengths, double longestWay)
    {
        long millionths = 1_000_000;
        foreach (double length in lengths)
        {
            for (long exact = (long)Math.Round(length * 1e6); exact % millionths != 0;)
            {
                millionths /= 10;
            }
        }

        while (longestWay * 1e6 / millionths > MostTicks)
        {
            millionths *= 10;
        }

        return millionths * FinestTick;
    }

    protected double Ticks(double length) => Math.Round(length * ticksPerUnit);
}
