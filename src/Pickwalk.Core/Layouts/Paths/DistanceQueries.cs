namespace Pickwalk.Layouts.Paths;

/// <summary>
/// Computes single distances between places (numbered points) without a table. It is safe to share between threads.
/// </summary>
/// <param name="Distance">The distance in ticks, the integer unit of length; infinity if there is no path.</param>
/// <param name="IsSymmetric">Whether it is certain that every distance is the same in both directions.</param>
/// <param name="BreakEvenCount">About how many queries take as long as filling the whole table.</param>
internal sealed record DistanceQueries(Func<int, int, double> Distance, bool IsSymmetric, long BreakEvenCount);
