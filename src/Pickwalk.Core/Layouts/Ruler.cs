namespace Pickwalk.Layouts;

/// <summary>Measures from any place to a fixed list of places at once. Its floats are estimates where ticks pass 24 bits.</summary>
internal abstract class Ruler
{
    /// <summary>The number of places, rounded up to whole vectors.</summary>
    public abstract int Length { get; }

    public abstract void Measure(int from, Span<float> distances);

    /// <summary>Measures from the listed places.</summary>
    public virtual void MeasureBack(int to, Span<float> distances) => Measure(to, distances);
}
