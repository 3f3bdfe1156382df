using System.Runtime.CompilerServices;
using Pickwalk.Routing;
using Pickwalk.Waves;

namespace Pickwalk.TwoStage;

/// <summary>
/// One batch's route while the second stage works on it, with the two changes of section 4.4 B. Neither reverses a stretch, so
/// both are costed in constant time, also where distances differ by direction. Stops count from 1.
/// </summary>
internal sealed class Sequence
{
    private const int MostLocationsTabulated = 1000;

    private readonly Wave wave;

    // The wave's locations, then the start and the end.
    private readonly int[] places;
    private readonly long[]? table;
    private int[] orders = [];
    private int[] points = [];

    public Sequence(Wave wave)
    {
        this.wave = wave;
        places = [.. wave.Places, wave.Layout.Start, wave.Layout.End];
        table = places.Length > MostLocationsTabulated
            ? null
            : [.. places.SelectMany(from => places.Select(to => wave.Layout.Distance(from, to)))];
    }

    public int Stops => points.Length - 2;

    public long Length { get; private set; }

    /// <summary>Begins with the initial route of section 4.2: by ascending location.</summary>
    public void Begin(int[] batch)
    {
        orders = batch;
        points = [places.Length - 2, .. wave.LocationsOf(batch), places.Length - 1];
        Length = 0;
        for (int point = 1; point < points.Length; point++)
        {
            Length += Between(point - 1, point);
        }
    }

    public BatchRoute ToWalk() => new(orders, points[1..^1], Length);

    /// <summary>The change if a stop is taken out and put back so that it has another number.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long InsertionChange(int from, int to)
    {
        int before = from < to ? to : to - 1;
        return Between(from - 1, from + 1) - Between(from - 1, from) - Between(from, from + 1)
            + Between(before, from) + Between(from, before + 1) - Between(before, before + 1);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long SwapChange(int a, int b) => Math.Abs(a - b) == 1
        ? InsertionChange(a, b)
        : Between(a - 1, b) + Between(b, a + 1) - Between(a - 1, a) - Between(a, a + 1)
            + Between(b - 1, a) + Between(a, b + 1) - Between(b - 1, b) - Between(b, b + 1);

    public void Insert(int from, int to, long change)
    {
        int moved = points[from], count = Math.Abs(to - from);
        Array.Copy(points, from < to ? from + 1 : to, points, from < to ? from : to + 1, count);
        points[to] = moved;
        Length += change;
    }

    public void Swap(int a, int b, long change)
    {
        (points[a], points[b]) = (points[b], points[a]);
        Length += change;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private long Between(int from, int to) =>
        table is null ? wave.Layout.Distance(places[points[from]], places[points[to]]) : table[(points[from] * places.Length) + points[to]];
}
