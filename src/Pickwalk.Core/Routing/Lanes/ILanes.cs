namespace Pickwalk.Routing.Lanes;

/// <summary>
/// Integer arithmetic on every lane of a <typeparamref name="TV"/>. The framework's vector types share no public interface,
/// and <c>Vector&lt;T&gt;</c> stops at 256 bits, so this lets one program serve every width, and a single number too.
/// A mask has all bits of a lane set or none.
/// </summary>
internal interface ILanes<TV>
    where TV : unmanaged
{
    /// <summary>More than any tour, yet small enough to be added to itself.</summary>
    static abstract long Infinity { get; }

    static abstract TV All(long value);

    static abstract TV Add(TV a, TV b);

    static abstract TV Subtract(TV a, TV b);

    static abstract TV Min(TV a, TV b);

    static abstract TV Max(TV a, TV b);

    static abstract TV And(TV a, TV b);

    static abstract TV Or(TV a, TV b);

    static abstract TV Xor(TV a, TV b);

    static abstract TV ShiftRight(TV a, int bits);

    static abstract TV IsZero(TV a);

    static abstract TV Select(TV mask, TV whereSet, TV whereClear);
}
