using System.Numerics;
using System.Runtime.CompilerServices;
using Pickwalk.Support;

namespace Pickwalk.Layouts;

/// <summary>
/// Computes <see cref="AisleLayout.Distance"/> to a list of places (numbered points) with vector instructions.
/// </summary>
internal sealed class AisleDistanceRows : DistanceRows
{
    // Floats keep only seven digits. If the depot is this many times farther from the first aisle than from any place,
    // x is measured from the depot, so that small differences in x are not lost.
    private const double MaxOffsetRatio = 1024;

    private readonly AisleLayout layout;
    private readonly long originX;
    private readonly float[] xs;
    private readonly float[] ys;

    public AisleDistanceRows(AisleLayout layout, int[] places)
    {
        this.layout = layout;
        long depotX = layout.PositionOf(layout.Start).X;
        long spread = places.Select(place => Math.Abs(layout.PositionOf(place).X - depotX)).DefaultIfEmpty().Max();
        originX = depotX > MaxOffsetRatio * spread ? depotX : 0;
        xs = new float[Floats.Padded(places.Length)];
        ys = new float[xs.Length];
        for (int i = 0; i < places.Length; i++)
        {
            var position = layout.PositionOf(places[i]);
            xs[i] = position.X - originX;
            ys[i] = position.Y;
        }
    }

    public override int Length => xs.Length;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override ReadOnlySpan<float> From(int place, Span<float> buffer)
    {
        var from = layout.PositionOf(place);
        Vector<float> x = new(from.X - originX), y = new(from.Y), viaFront = new(from.ViaFront);
        Vector<float> viaBack = new(from.ViaBack);
        Span<Vector<float>> result = Floats.AsVectors(buffer), toX = Floats.AsVectors(xs), toY = Floats.AsVectors(ys);
        for (int i = 0; i < result.Length; i++)
        {
            // Within one aisle no cross aisle is needed, so that term is masked to 0.
            var viaCrossAisle = Vector.MinNative(viaFront + toY[i], viaBack - toY[i]);
            viaCrossAisle = Vector.AndNot(viaCrossAisle, Vector.Equals<float>(x, toX[i]));
            result[i] = Vector.Abs(x - toX[i]) + Vector.MaxNative(Vector.Abs(y - toY[i]), viaCrossAisle);
        }

        return buffer;
    }
}
