using Pickwalk.Experiments.Setup;

namespace Pickwalk.Experiments.Running;

/// <summary>The result of solving one problem with one method. The journal file stores these property names.</summary>
/// <param name="Trial">The method and the problem.</param>
/// <param name="Distance">The distance of the final plan.</param>
/// <param name="Trace">Each improvement of the best distance, sorted by time.</param>
internal sealed record Run(Trial Trial, double Distance, Run.Improvement[] Trace)
{
    /// <summary>The seconds until the final distance was first reached.</summary>
    public double SecondsToBest() => SecondsTo(Distance) ?? Trial.TimeLimit;

    /// <summary>The seconds until a distance was first reached, or null if it never was.</summary>
    public double? SecondsTo(double distance) =>
        Array.Find(Trace, improvement => improvement.Distance <= distance)?.Seconds;

    /// <summary>The best distance after some seconds, or null if there was no plan yet.</summary>
    public double? DistanceAt(double seconds) =>
        Array.FindLast(Trace, improvement => improvement.Seconds <= seconds)?.Distance;

    /// <summary>A new best distance, and the seconds from the run's start until it was found.</summary>
    public sealed record Improvement(double Seconds, double Distance);
}
