using System.Collections.Immutable;

namespace Pickwalk.Model;

/// <summary>What one trip can carry. Start from <see cref="Unlimited"/> and add limits; all of them hold at once.</summary>
public sealed class Cart
{
    private const decimal LeastLimit = 0.000001m;

    private readonly ImmutableSortedDictionary<string, decimal> capacity;

    private Cart(ImmutableSortedDictionary<string, decimal> capacity) => this.capacity = capacity;

    /// <summary>A cart that holds everything.</summary>
    public static Cart Unlimited { get; } = new(Measures.None);

    /// <summary>The limits, by the measure's name in lower case.</summary>
    public IReadOnlyDictionary<string, decimal> Capacity => capacity;

    /// <summary>Returns a cart like this one, with one more limit.</summary>
    /// <param name="measure">One of <see cref="Measures"/>, or a name that orders give in <see cref="Order.Load"/>.</param>
    /// <param name="limit">The most that the cart takes, in the unit that the orders use.</param>
    /// <exception cref="InvalidProblemException">The limit is out of range, or the measure has a limit already.</exception>
    public Cart WithLimit(string measure, decimal limit)
    {
        string name = Measures.Normalize(measure);
        if (limit is < LeastLimit or > Require.MostLoad)
        {
            throw new InvalidProblemException(
                nameof(limit), $"The limit on {name} is {limit}. Give a number from {LeastLimit} to {Require.MostLoad:N0}.");
        }

        return capacity.ContainsKey(name)
            ? throw new InvalidProblemException(nameof(measure), $"The cart has two limits on {name}. Keep one.")
            : new Cart(capacity.Add(name, limit));
    }
}
