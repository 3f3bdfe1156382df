namespace Pickwalk.Batching;

/// <summary>A temperature that falls geometrically, as a share of the mean tour of a single order.</summary>
internal sealed record Cooling(double Hot, double Cold)
{
    /// <summary>The temperature when a share of the budget is used up.</summary>
    public double At(double used) => Hot * Math.Pow(Cold / Hot, used);
}
