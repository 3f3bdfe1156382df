using System.Collections.Immutable;

namespace Pickwalk.Model;

/// <summary>The orders that one cart collects in one tour.</summary>
public sealed record Batch
{
    /// <summary>Creates a batch.</summary>
    /// <param name="orders">The ids of the orders on the cart.</param>
    /// <param name="stops">The stops in walking order, without the start and the end.</param>
    /// <param name="distance">
    /// The length of the walk, or <see cref="double.NaN"/> to leave it to the checker to measure.
    /// </param>
    public Batch(IEnumerable<string> orders, IEnumerable<PickStop> stops, double distance)
    {
        Orders = Require.Items(orders);
        Stops = Require.Items(stops);
        Distance = distance;
    }

    /// <summary>The ids of the orders on the cart.</summary>
    public ImmutableArray<string> Orders { get; }

    /// <summary>The stops in walking order, one for each location, without the start and the end.</summary>
    public ImmutableArray<PickStop> Stops { get; }

    /// <summary>
    /// The length of the walk in the warehouse's unit; <see cref="double.NaN"/> if a plan made by hand states none.
    /// </summary>
    public double Distance { get; }

    /// <summary>The number on its pick list. If it is 0, a plan replaces it by the batch's position from 1.</summary>
    public int Number { get; init; }

    /// <summary>The name of the cart, if it has one.</summary>
    public string? Cart { get; init; }

    /// <summary>Its load in each measure, such as weight, that its cart limits.</summary>
    public IReadOnlyDictionary<string, decimal> Load
    {
        get;
        init => field = (value ?? throw new ArgumentNullException(nameof(value)))
            .ToImmutableSortedDictionary(StringComparer.Ordinal);
    } = Measures.None;

    /// <summary>The group that its orders belong to, if any.</summary>
    public string? Group { get; init; }

    /// <summary>
    /// Whether it is a single order that exceeds the cart's limits, under <see cref="Oversize.Alone"/>.
    /// </summary>
    public bool IsOversize { get; init; }

    /// <summary>The orders of which it has only a part.</summary>
    public ImmutableArray<OrderPart> Parts { get; init => field = Require.Items(value); } = [];

    /// <summary>How long it takes, if the speed is known.</summary>
    public TimeSpan? Time { get; init; }

    /// <summary>The number of its picker, from 1.</summary>
    public int? Picker { get; init; }

    /// <summary>When the picker begins, counted from the plan's start.</summary>
    public TimeSpan? Start { get; init; }

    /// <summary>When the picker is back, counted from the plan's start.</summary>
    public TimeSpan? Finish { get; init; }
}
