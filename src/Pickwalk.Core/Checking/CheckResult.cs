using System.Collections.Immutable;

namespace Pickwalk.Checking;

/// <summary>What <see cref="PlanChecker"/> found.</summary>
public sealed class CheckResult
{
    internal CheckResult(
        ImmutableArray<Violation> violations, ImmutableArray<double> batchDistances, double distance, TimeSpan? time)
    {
        Violations = violations;
        BatchDistances = batchDistances;
        Distance = distance;
        Time = time;
    }

    /// <summary>Everything that is wrong with the plan.</summary>
    public ImmutableArray<Violation> Violations { get; }

    /// <summary>Whether there are no violations.</summary>
    public bool IsSound => Violations.IsEmpty;

    /// <summary>The measured distance of each batch. Stops at unknown locations are left out.</summary>
    public ImmutableArray<double> BatchDistances { get; }

    /// <summary>The measured length of all walks.</summary>
    public double Distance { get; }

    /// <summary>The measured time of all batches, if the speed is known.</summary>
    public TimeSpan? Time { get; }
}
