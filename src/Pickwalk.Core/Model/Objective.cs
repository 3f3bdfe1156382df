namespace Pickwalk.Model;

/// <summary>What a plan minimises.</summary>
public enum Objective
{
    /// <summary>The length of all walks.</summary>
    Distance,

    /// <summary>The time of all batches, once lateness is as small as it can be.</summary>
    Time,
}
