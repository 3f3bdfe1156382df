namespace Pickwalk.Experiments;

/// <summary>A finished trial, with each better distance and when it was found.</summary>
internal sealed record Run(Trial Trial, double Distance, Run.Step[] Trace)
{
    /// <summary>When the final distance was first reached.</summary>
    public double SecondsToBest() => SecondsTo(Distance) ?? Trial.TimeLimit;

    /// <summary>When a distance was first reached, if ever.</summary>
    public double? SecondsTo(double distance) => Array.Find(Trace, step => step.Distance <= distance)?.Seconds;

    /// <summary>The best distance at a time, if there was a plan by then.</summary>
    public double? DistanceAt(double seconds) => Array.FindLast(Trace, step => step.Seconds <= seconds)?.Distance;

    public sealed record Step(double Seconds, double Distance);
}
