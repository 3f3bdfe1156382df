using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Pickwalk.Support;

/// <summary>Helpers for processing arrays of floats with the processor's vector (SIMD) instructions.</summary>
internal static class Floats
{
    /// <summary>The number of floats in the widest vector. It is also the number in one cache line.</summary>
    public const int MaxVectorLength = 16;

    /// <summary>An array length, rounded up so that the array holds whole vectors of any width.</summary>
    public static int Padded(int length) => (length + MaxVectorLength - 1) & -MaxVectorLength;

    /// <summary>A read-only view of floats as vectors.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ReadOnlySpan<Vector<float>> AsReadOnlyVectors(ReadOnlySpan<float> row) =>
        MemoryMarshal.Cast<float, Vector<float>>(row);

    /// <summary>A writable view of floats as vectors.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Span<Vector<float>> AsVectors(Span<float> row) => MemoryMarshal.Cast<float, Vector<float>>(row);
}
