using System.Collections.Immutable;
using System.Collections.ObjectModel;

namespace Pickwalk.Model;

/// <summary>How long picking takes. A batch's time is its walking time plus the times set here.</summary>
public sealed record Timing
{
    /// <summary>The distance walked in a second, with any cart that has no speed of its own.</summary>
    public double? Speed { get; init => field = Require.Speed(value); }

    /// <summary>The time to set up and hand over a batch.</summary>
    public TimeSpan PerBatch { get; init => field = Require.Duration(value, "batch"); }

    /// <summary>The time for each location at which a batch stops.</summary>
    public TimeSpan PerStop { get; init => field = Require.Duration(value, "stop"); }

    /// <summary>The time for each order line.</summary>
    public TimeSpan PerLine { get; init => field = Require.Duration(value, "line"); }

    /// <summary>The time for each unit.</summary>
    public TimeSpan PerUnit { get; init => field = Require.Duration(value, "unit"); }

    /// <summary>Extra time for each line of a product that is slow to pick, by SKU.</summary>
    public IReadOnlyDictionary<string, TimeSpan> Products { get; init => field = Copy(value); } = None;

    /// <summary>Extra time for each stop at a bin that is hard to reach, by its code.</summary>
    public IReadOnlyDictionary<string, TimeSpan> Locations { get; init => field = Copy(value); } = None;

    internal bool CountsStops => PerStop > TimeSpan.Zero || Locations.Count > 0;

    internal bool IsGiven =>
        Speed is not null || CountsStops || PerBatch + PerLine + PerUnit > TimeSpan.Zero || Products.Count > 0;

    private static ImmutableDictionary<string, TimeSpan> None => ImmutableDictionary<string, TimeSpan>.Empty;

    private static ReadOnlyDictionary<string, TimeSpan> Copy(IReadOnlyDictionary<string, TimeSpan> value) =>
        (value ?? throw new ArgumentNullException(nameof(value)))
            .ToDictionary(entry => entry.Key, entry => Require.Duration(entry.Value, entry.Key)).AsReadOnly();
}
