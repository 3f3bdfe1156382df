using Pickwalk.Model;

namespace Pickwalk.Formats.Input;

/// <summary>The units of one kind of quantity, such as weight, and the factors to convert them.</summary>
internal sealed class Units
{
    // The factor that converts each unit to the base unit. Names are in upper case, without accents or punctuation.
    private readonly Dictionary<string, decimal> factors;

    private Units(string baseUnit, params (string Names, decimal Factor)[] units)
    {
        BaseUnit = baseUnit;
        factors = units
            .SelectMany(unit => unit.Names.Split(' ').Select(name => (Spelling.Key(name), unit.Factor)))
            .ToDictionary();
    }

    /// <summary>For plain numbers, which must not have a unit.</summary>
    public static Units None { get; } = new("");

    /// <summary>The words for "pieces" that may follow a count.</summary>
    public static Units Pieces { get; } = new(
        "",
        ("x pc pcs pce piece pieces ea each unit units nos", 1),
        ("st stk stck stück stueck stuk stuks pz pezzi ud uds unidades u", 1));

    public static Units Weight { get; } = new(
        "kg",
        ("kg kgs kilo kilos kilogram kilograms kilogramm", 1),
        ("g gr gram grams gramm gramme grammes gramos grammi", 0.001m),
        ("mg", 0.000001m),
        ("t tonne tonnes", 1000),
        ("lb lbs pound pounds", 0.45359237m),
        ("oz ounce ounces", 0.028349523125m));

    public static Units Volume { get; } = new(
        "l",
        ("l lt ltr litre litres liter liters litro litros litri dm3", 1),
        ("ml cm3 cc ccm", 0.001m),
        ("cl", 0.01m),
        ("mm3", 0.000001m),
        ("m3 cbm", 1000),
        ("ft3 cuft cft", 28.316846592m),
        ("in3 cuin", 0.016387064m));

    public static Units Time { get; } =
        new("s", ("s sec secs second seconds sek", 1), ("min mins minute minutes", 60));

    /// <summary>The unit that Pickwalk calculates in. It is empty if values are never converted.</summary>
    public string BaseUnit { get; }

    /// <summary>The names of all the units, as <see cref="Spelling.Key"/> gives them.</summary>
    public IEnumerable<string> Keys => factors.Keys;

    /// <summary>The units of a measure that a cart can limit.</summary>
    public static Units Of(string measure) => measure.Trim().ToLowerInvariant() switch
    {
        Measures.Weight => Weight,
        Measures.Volume => Volume,
        _ => None,
    };

    /// <summary>Splits "2.5 kg" into its number and its unit, which may be empty.</summary>
    public static (string Number, string Unit) Split(string text)
    {
        int end = 0;
        while (end < text.Length && (!char.IsLetter(text[end]) || StartsWithExponent(text.AsSpan(end))))
        {
            end++;
        }

        return (text[..end].Trim(), text[end..]);
    }

    /// <summary>The factor that converts a unit to the base unit; null if the unit is not known.</summary>
    public decimal? FactorOf(string unit) =>
        factors.TryGetValue(Spelling.Key(unit), out decimal factor) ? factor : null;

    /// <summary>Converts a number with a decimal point and an optional unit to base units; null if it cannot.</summary>
    public decimal? Parse(string text)
    {
        var (number, unit) = Split(text);
        return Numbers.Parse(number) is > -Numbers.Largest and < Numbers.Largest and var value
            ? value * (unit is "" ? 1 : FactorOf(unit))
            : null;
    }

    private static bool StartsWithExponent(ReadOnlySpan<char> text) =>
        text is ['e' or 'E', '+' or '-' or (>= '0' and <= '9'), ..];
}
