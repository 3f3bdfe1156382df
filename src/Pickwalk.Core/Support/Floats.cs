using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Pickwalk.Support;

/// <summary>Rows of floats that are worked on a vector at a time.</summary>
internal static class Floats
{
    /// <summary>A length, rounded up to whole vectors of any width.</summary>
    public static int Padded(int length) => (length + 15) & ~15;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Span<Vector<float>> Vectors(Span<float> row) => MemoryMarshal.Cast<float, Vector<float>>(row);
}
