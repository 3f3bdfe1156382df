using System.Collections.Immutable;

namespace Pickwalk.Model;

/// <summary>A kind of cart. Start from <see cref="Unlimited"/> and add limits; all of them apply together.</summary>
public sealed record Cart
{
    private Cart()
    {
    }

    /// <summary>A cart that holds everything.</summary>
    public static Cart Unlimited { get; } = new();

    /// <summary>The limits, by the measure's name in lower case.</summary>
    public IReadOnlyDictionary<string, decimal> Capacity => Limits;

    /// <summary>Its name in plans. Among several kinds, one without a name is named by its position from 1.</summary>
    public string? Name { get; init => field = Require.Label(value); }

    /// <summary>The distance walked with it in a second, if that is not <see cref="Timing.Speed"/>.</summary>
    public double? Speed { get; init => field = Require.Speed(value); }

    /// <summary>The maximum number of batches that may use this kind of cart; unlimited if null.</summary>
    public int? Trips
    {
        get;
        init => field = value < 0
            ? throw Require.Invalid("trips", value, $"The cart has {value} trips.", $"Give 0 or more.")
            : value;
    }

    private ImmutableSortedDictionary<string, decimal> Limits { get; init; } = Measures.None;

    /// <summary>Returns a cart like this one, with one more limit.</summary>
    /// <param name="measure">
    /// One of <see cref="Measures"/>, or a name that orders give in <see cref="Order.Load"/>.
    /// </param>
    /// <param name="limit">The maximum load, in the unit that the orders use.</param>
    /// <exception cref="InvalidProblemException">
    /// The limit is out of range, or the measure has a limit already.
    /// </exception>
    public Cart WithLimit(string measure, decimal limit) =>
        this with { Limits = Measures.AddLimit(Limits, measure, limit) };
}
