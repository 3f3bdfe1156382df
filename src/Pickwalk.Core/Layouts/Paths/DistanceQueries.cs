namespace Pickwalk.Layouts.Paths;

/// <summary>A way to compute single distances without a table. It is safe to share between threads.</summary>
/// <param name="Distance">The distance from one place to another in whole ticks; infinity if there is no path.</param>
/// <param name="IsSymmetric">Whether it is certain that every distance is the same in both directions.</param>
/// <param name="BreakEvenCount">About how many queries take as long as filling the whole table.</param>
internal sealed record DistanceQueries(Func<int, int, double> Distance, bool IsSymmetric, long BreakEvenCount);
