namespace Pickwalk.Layouts;

/// <summary>Measures between any place and a fixed list of places at once. Its floats are estimates where ticks pass 24 bits.</summary>
internal abstract class DistanceRows
{
    /// <summary>The length of its rows of distances, in whole vectors.</summary>
    public abstract int Length { get; }

    /// <summary>Where a listed place stands in a row.</summary>
    public virtual int SlotOf(int listed) => listed;

    /// <summary>The distances to the listed places. The row may be written in <paramref name="room"/>.</summary>
    public abstract ReadOnlySpan<float> From(int place, Span<float> room);

    /// <summary>The distances from the listed places.</summary>
    public virtual ReadOnlySpan<float> To(int place, Span<float> room) => From(place, room);
}
