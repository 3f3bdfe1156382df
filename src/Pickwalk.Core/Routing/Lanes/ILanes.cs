namespace Pickwalk.Routing.Lanes;

/// <summary>
/// Integer arithmetic on every lane (element) of a SIMD vector. The framework's vector types share no public interface,
/// and <c>Vector&lt;T&gt;</c> stops at 256 bits. This interface lets one algorithm serve every width, and also a plain
/// number. A mask is a vector in which each lane has all its bits set or none.
/// </summary>
/// <typeparam name="TVector">The vector type.</typeparam>
internal interface ILanes<TVector>
    where TVector : unmanaged
{
    /// <summary>A value above every tour length, yet small enough to be added to itself without overflow.</summary>
    static abstract long Infinity { get; }

    /// <summary>A vector with the same value in every lane.</summary>
    static abstract TVector Broadcast(long value);

    static abstract TVector Add(TVector a, TVector b);

    static abstract TVector Subtract(TVector a, TVector b);

    static abstract TVector Min(TVector a, TVector b);

    static abstract TVector Max(TVector a, TVector b);

    static abstract TVector And(TVector a, TVector b);

    static abstract TVector Or(TVector a, TVector b);

    static abstract TVector Xor(TVector a, TVector b);

    /// <summary>Shifts the bits of each lane to the right, and shifts in zeros (a logical shift).</summary>
    static abstract TVector ShiftRight(TVector a, int bits);

    /// <summary>The mask of the lanes that are 0.</summary>
    static abstract TVector IsZero(TVector a);

    /// <summary>Takes each lane from the first vector where the mask is set, and otherwise from the second.</summary>
    static abstract TVector Select(TVector mask, TVector whereSet, TVector whereClear);
}
