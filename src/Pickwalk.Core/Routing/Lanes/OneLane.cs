using System.Runtime.CompilerServices;

namespace Pickwalk.Routing.Lanes;

/// <summary>
/// Treats a plain number as a vector of one lane (element), so that vector algorithms also run on it.
/// </summary>
internal readonly struct OneLane : ILanes<long>
{
    public static long Infinity => long.MaxValue / 2;

    public static long Broadcast(long value) => value;

    public static long Add(long a, long b) => a + b;

    public static long Subtract(long a, long b) => a - b;

    // In a loop, Math.Min compiles to a branch that would be mispredicted half the time. These have no branch: shifting
    // the difference by 63 bits gives a mask that is set if a is less than b.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long Min(long a, long b) => b + ((a - b) & ((a - b) >> 63));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long Max(long a, long b) => a - ((a - b) & ((a - b) >> 63));

    public static long And(long a, long b) => a & b;

    public static long Or(long a, long b) => a | b;

    public static long Xor(long a, long b) => a ^ b;

    public static long ShiftRight(long a, int bits) => a >>> bits;

    public static long IsZero(long a) => a == 0 ? -1 : 0;

    public static long Select(long mask, long whereSet, long whereClear) => (mask & whereSet) | (~mask & whereClear);
}
