namespace Pickwalk.Model;

/// <summary>The way in which a one-way aisle is walked.</summary>
public enum AisleDirection
{
    /// <summary>Away from the front, past rising bay numbers.</summary>
    ToBack,

    /// <summary>Towards the front.</summary>
    ToFront,
}
