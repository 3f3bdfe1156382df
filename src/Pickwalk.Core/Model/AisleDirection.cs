namespace Pickwalk.Model;

/// <summary>The direction in which a one-way aisle is walked.</summary>
public enum AisleDirection
{
    /// <summary>Away from the front, towards higher bay numbers.</summary>
    ToBack,

    /// <summary>Towards the front.</summary>
    ToFront,
}
