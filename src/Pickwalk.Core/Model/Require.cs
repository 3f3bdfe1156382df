using System.Collections.Immutable;
using System.Runtime.CompilerServices;

namespace Pickwalk.Model;

/// <summary>Validation that the model's types share.</summary>
internal static class Require
{
    // These two keep every sum of products far inside the range of decimal.
    public const decimal MostUnits = 1e9m;
    public const decimal MostLoad = 1e12m;

    public static string Text(string value, string what, [CallerArgumentExpression(nameof(value))] string field = "")
    {
        ArgumentNullException.ThrowIfNull(value, field);
        return string.IsNullOrWhiteSpace(value) ? throw new InvalidProblemException(field, $"The {what} is empty. Fill it in.") : value;
    }

    public static decimal Amount(decimal value, decimal most, string field) =>
        value >= 0 && value <= most
            ? value
            : throw new InvalidProblemException(field, $"The {field} is {value}. Give a number from 0 to {most:N0}.");

    public static T Defined<T>(T value, [CallerArgumentExpression(nameof(value))] string field = "")
        where T : struct, Enum =>
        Enum.IsDefined(value) ? value : throw new ArgumentOutOfRangeException(field, value, $"Not a {typeof(T).Name}.");

    public static ImmutableArray<T> Items<T>(IEnumerable<T> items, [CallerArgumentExpression(nameof(items))] string field = "")
    {
        ArgumentNullException.ThrowIfNull(items, field);
        ImmutableArray<T> copy = [.. items];
        return copy.Any(item => item is null) ? throw new ArgumentException("The collection contains null.", field) : copy;
    }
}
