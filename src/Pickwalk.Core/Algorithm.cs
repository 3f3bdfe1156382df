namespace Pickwalk;

/// <summary>How batches are improved.</summary>
public enum Algorithm
{
    /// <summary>Pickwalk's own search.</summary>
    Auto,

    /// <summary>None: the initial batches are only routed.</summary>
    None,
}
