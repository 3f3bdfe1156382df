using System.Runtime.CompilerServices;

namespace Pickwalk.Bounds;

/// <summary>Converts between lists of orders and bit sets, in which bit i stands for order i.</summary>
internal static class OrderSet
{
    /// <summary>The number of bits in a set. A wave with more orders cannot use these sets.</summary>
    public const int MaxOrders = 128;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static UInt128 Of(ReadOnlySpan<int> orders)
    {
        UInt128 set = 0;
        foreach (int order in orders)
        {
            set |= UInt128.One << order;
        }

        return set;
    }

    /// <summary>The orders of a set, by ascending number.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static int[] ToArray(UInt128 set)
    {
        var orders = new int[(int)UInt128.PopCount(set)];
        for (int i = 0; i < orders.Length; i++)
        {
            orders[i] = (int)UInt128.TrailingZeroCount(set);

            // Clears the lowest bit.
            set &= set - 1;
        }

        return orders;
    }
}
