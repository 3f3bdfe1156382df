using System.Numerics;
using System.Runtime.CompilerServices;
using Pickwalk.Layouts;
using Pickwalk.Support;

namespace Pickwalk.Routing.Tours;

/// <summary>
/// Computes the cost of the cheapest insertion into a tour for each of a list of places (numbered points of the
/// layout), with vector instructions.
/// </summary>
internal sealed class InsertionCosts
{
    private readonly Layout layout;
    private readonly DistanceRows rows;

    // For each listed place: its column in the rows of distances.
    private readonly int[] columns;
    private readonly float[] detourOfColumn;

    // Buffers for the rows of the two ends of a leg.
    private float[] firstBuffer, secondBuffer;

    public InsertionCosts(Layout layout, int[] places)
    {
        this.layout = layout;
        rows = layout.RowsTo(places);
        columns = [.. Enumerable.Range(0, places.Length).Select(rows.ColumnOf)];
        detourOfColumn = new float[rows.Length];
        firstBuffer = new float[rows.Length];
        secondBuffer = new float[rows.Length];
    }

    /// <summary>
    /// Writes the shortest detour from any leg of the tour to each listed place, in ticks (the integer unit of length).
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Compute(Tour tour, Span<float> detours)
    {
        var points = tour.Points;
        detourOfColumn.AsSpan().Fill(float.PositiveInfinity);
        var fromLegStart = rows.From(points[0].Place, firstBuffer);
        for (int point = 1; point < points.Length; point++)
        {
            var toLegEnd = rows.To(points[point].Place, secondBuffer);
            var leg = new Vector<float>(points[point - 1].Leg);
            var shortest = Floats.AsVectors(detourOfColumn);
            var before = Floats.AsReadOnlyVectors(fromLegStart);
            var after = Floats.AsReadOnlyVectors(toLegEnd);
            for (int i = 0; i < shortest.Length; i++)
            {
                shortest[i] = Vector.MinNative(shortest[i], before[i] + after[i] - leg);
            }

            // This leg's end is the next leg's start, so a symmetric layout can use the same row again.
            (firstBuffer, secondBuffer) = (secondBuffer, firstBuffer);
            fromLegStart = layout.IsSymmetric ? toLegEnd : rows.From(points[point].Place, firstBuffer);
        }

        for (int place = 0; place < detours.Length; place++)
        {
            detours[place] = detourOfColumn[columns[place]];
        }
    }
}
