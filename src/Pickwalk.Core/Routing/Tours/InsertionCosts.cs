using System.Numerics;
using System.Runtime.CompilerServices;
using Pickwalk.Layouts;
using Pickwalk.Support;

namespace Pickwalk.Routing.Tours;

/// <summary>Measures the shortest detours from any tour to each of some places, all at once.</summary>
internal sealed class InsertionCosts
{
    private readonly Layout layout;
    private readonly DistanceRows ruler;
    private readonly float[] detours;
    private readonly int[] slots;
    private float[] from, to;

    public InsertionCosts(Layout layout, int[] places)
    {
        (this.layout, ruler) = (layout, layout.RowsTo(places));
        (from, to, detours) = (new float[ruler.Length], new float[ruler.Length], new float[ruler.Length]);
        slots = [.. Enumerable.Range(0, places.Length).Select(ruler.ColumnOf)];
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Measure(Tour tour, Span<float> byPlace)
    {
        var points = tour.Points;
        detours.AsSpan().Fill(float.PositiveInfinity);
        var leaving = ruler.From(points[0].Place, from);
        for (int point = 1; point < points.Length; point++)
        {
            var entering = ruler.To(points[point].Place, to);
            var leg = new Vector<float>(points[point - 1].Leg);
            var least = Floats.Vectors(detours);
            ReadOnlySpan<Vector<float>> here = Floats.Read(leaving), there = Floats.Read(entering);
            for (int i = 0; i < least.Length; i++)
            {
                least[i] = Vector.MinNative(least[i], here[i] + there[i] - leg);
            }

            (from, to) = (to, from);
            leaving = layout.IsSymmetric ? entering : ruler.From(points[point].Place, from);
        }

        for (int place = 0; place < byPlace.Length; place++)
        {
            byPlace[place] = detours[slots[place]];
        }
    }
}
