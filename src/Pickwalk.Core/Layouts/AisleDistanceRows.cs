using System.Numerics;
using System.Runtime.CompilerServices;
using Pickwalk.Support;

namespace Pickwalk.Layouts;

/// <summary><see cref="AisleLayout.Distance"/> on vectors.</summary>
internal sealed class AisleDistanceRows : DistanceRows
{
    private readonly AisleLayout layout;
    private readonly float[] xs;
    private readonly float[] ys;

    public AisleDistanceRows(AisleLayout layout, int[] places)
    {
        this.layout = layout;
        xs = new float[Floats.Padded(places.Length)];
        ys = new float[xs.Length];
        for (int i = 0; i < places.Length; i++)
        {
            var position = layout.PositionOf(places[i]);
            (xs[i], ys[i]) = (position.X, position.Y);
        }
    }

    public override int Length => xs.Length;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override ReadOnlySpan<float> From(int place, Span<float> room)
    {
        var origin = layout.PositionOf(place);
        Vector<float> x = new(origin.X), y = new(origin.Y), byFront = new(origin.ByFront), byBack = new(origin.ByBack);
        Span<Vector<float>> result = Floats.Vectors(room), toX = Floats.Vectors(xs), toY = Floats.Vectors(ys);
        for (int i = 0; i < result.Length; i++)
        {
            var around = Vector.AndNot(Vector.MinNative(byFront + toY[i], byBack - toY[i]), Vector.Equals<float>(x, toX[i]));
            result[i] = Vector.Abs(x - toX[i]) + Vector.MaxNative(Vector.Abs(y - toY[i]), around);
        }

        return room;
    }
}
