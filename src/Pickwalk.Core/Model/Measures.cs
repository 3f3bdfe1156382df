using System.Collections.Immutable;

namespace Pickwalk.Model;

/// <summary>
/// The measures that follow from an order's lines. A cart can also limit any name in <see cref="Order.Load"/>.
/// Letter case does not matter in the name of a measure.
/// </summary>
public static class Measures
{
    /// <summary>The number of orders.</summary>
    public const string Orders = "orders";

    /// <summary>The number of order lines. A product that an order lists twice counts twice.</summary>
    public const string Lines = "lines";

    /// <summary>The sum of the quantities.</summary>
    public const string Units = "units";

    /// <summary>The sum of quantity × weight.</summary>
    public const string Weight = "weight";

    /// <summary>The sum of quantity × volume.</summary>
    public const string Volume = "volume";

    /// <summary>
    /// The number of totes: one for each order, unless <see cref="Rules.Tote"/> or the order's load says otherwise.
    /// </summary>
    public const string Totes = "totes";

    private const decimal MinLimit = 0.000001m;

    internal static ImmutableSortedDictionary<string, decimal> None { get; } =
        ImmutableSortedDictionary.Create<string, decimal>(StringComparer.Ordinal);

    internal static string Normalize(string measure) =>
        Require.Text(measure, "name of a measure").Trim().ToLowerInvariant();

    internal static ImmutableSortedDictionary<string, decimal> AddLimit(
        ImmutableSortedDictionary<string, decimal> limits, string measure, decimal limit)
    {
        string name = Normalize(measure);
        if (limit is < MinLimit or > Require.MaxLoad)
        {
            throw Require.Invalid(
                nameof(limit),
                limit,
                $"The limit on {name} is {limit}.",
                $"Give a number from {MinLimit} to {Require.MaxLoad:N0}.");
        }

        return limits.ContainsKey(name)
            ? throw new InvalidProblemException(
                DiagnosticCodes.RepeatedName, nameof(measure), $"There are two limits on {name}.", $"Keep one.", name)
            : limits.Add(name, limit);
    }
}
