using System.Collections.Immutable;

namespace Pickwalk.Model;

/// <summary>A location on a batch's walk, with all that is picked there.</summary>
public sealed class PickStop
{
    /// <summary>Creates a stop.</summary>
    /// <param name="location">The location's code.</param>
    /// <param name="picks">What is picked there.</param>
    public PickStop(string location, IEnumerable<Pick> picks)
    {
        ArgumentNullException.ThrowIfNull(location);
        Location = location;
        Picks = Require.Items(picks);
    }

    /// <summary>The location's code.</summary>
    public string Location { get; }

    /// <summary>What is picked there.</summary>
    public ImmutableArray<Pick> Picks { get; }
}
