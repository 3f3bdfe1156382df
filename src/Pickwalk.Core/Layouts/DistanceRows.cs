namespace Pickwalk.Layouts;

/// <summary>
/// Computes rows of distances between one place (a numbered point of the layout) and a fixed list of places, for loops
/// that use vector instructions. The distances are in ticks, the integer unit of length. They are stored as floats, so
/// they are rounded above 2^24.
/// </summary>
internal abstract class DistanceRows
{
    /// <summary>The number of floats in a row, which is padded to whole vectors.</summary>
    public abstract int Length { get; }

    /// <summary>The column of a row that holds the distance for the place with this index in the list.</summary>
    public virtual int ColumnOf(int listIndex) => listIndex;

    /// <summary>The distances from a place to the listed places. They may be returned in the buffer.</summary>
    public abstract ReadOnlySpan<float> From(int place, Span<float> buffer);

    /// <summary>The distances from the listed places to a place. They may be returned in the buffer.</summary>
    public virtual ReadOnlySpan<float> To(int place, Span<float> buffer) => From(place, buffer);
}
