using System.Globalization;

namespace Pickwalk.Formats.Input;

/// <summary>Parses numbers that have a decimal point and no thousands separator, in any language setting.</summary>
internal static class Numbers
{
    /// <summary>Above every value that the model accepts, but too small to overflow in a unit conversion.</summary>
    public const decimal Largest = 1e18m;

    /// <summary>The number, or null if the text is not one.</summary>
    public static decimal? Parse(ReadOnlySpan<char> text) =>
        decimal.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out decimal value) ? value : null;

    /// <summary>The same value without trailing zeros, which a decimal would otherwise print.</summary>
    /// <remarks>Division gives its result the fewest decimal places that represent it exactly.</remarks>
    public static decimal WithoutTrailingZeros(decimal value) =>
        value.Scale == 0 ? value : value / 1.0000000000000000000000000000m;
}
