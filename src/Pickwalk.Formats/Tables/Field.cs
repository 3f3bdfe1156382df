using Pickwalk.Formats.Input;

namespace Pickwalk.Formats.Tables;

/// <summary>What a column can hold, such as the SKU. headers.json lists the usual headers under its name.</summary>
internal sealed record Field(string Name)
{
    // Added to the rank of a header that matches only loosely, so that any exact match is preferred.
    private const int LooseMatchPenalty = 100;

    public static Field Order { get; } = new("order") { IsCode = true };

    public static Field Sku { get; } = new("sku") { IsCode = true };

    public static Field Location { get; } = new("location") { IsCode = true };

    public static Field Quantity { get; } = new("quantity") { Units = Units.Pieces };

    public static Field ProductName { get; } = new("name") { IsDisplayOnly = true };

    /// <summary>The product's name in a product table, where a header such as "Name" cannot mean a customer.</summary>
    public static Field ProductTitle { get; } = ProductName with { AlternativeName = "title" };

    public static Field Weight { get; } = new("weight") { Units = Units.Weight, UnitField = new("weightUnit") };

    public static Field Volume { get; } = new("volume") { Units = Units.Volume, UnitField = new("volumeUnit") };

    public static Field Stock { get; } = new("stock") { Units = Units.Pieces };

    /// <summary>The extra picking time of a product or a bin.</summary>
    public static Field ExtraPickTime { get; } = new("seconds") { Units = Units.Time };

    public static Field Due { get; } = new("due");

    public static Field Release { get; } = new("release");

    public static Field Priority { get; } = new("priority");

    public static Field Aisle { get; } = new("aisle");

    public static Field Bay { get; } = new("bay") { Units = Units.None };

    public static Field X { get; } = new("x") { Units = Units.None };

    public static Field Y { get; } = new("y") { Units = Units.None };

    /// <summary>The node of a graph, or the row of a distance matrix, at which a bin is located.</summary>
    public static Field Node { get; } = new("node") { IsCode = true };

    /// <summary>The node at which a walkway begins.</summary>
    public static Field From { get; } = new("from") { IsCode = true };

    /// <summary>The node at which a walkway ends.</summary>
    public static Field To { get; } = new("to") { IsCode = true };

    public static Field Length { get; } = new("length") { Units = Units.None };

    public static Field OneWay { get; } = new("oneWay");

    /// <summary>Whether the field is an identifier, in which every character matters, leading zeros too.</summary>
    public bool IsCode { get; private init; }

    /// <summary>Whether the field is only printed. If several columns could hold it, the first is used.</summary>
    public bool IsDisplayOnly { get; private init; }

    /// <summary>The units that the field's numbers may have; null if the field is not a number.</summary>
    public Units? Units { get; private init; }

    /// <summary>The field of a separate column that may give each row's unit.</summary>
    public Field? UnitField { get; private init; }

    // The name of a second entry of headers.json. Its headers also match, but with a worse rank.
    private string? AlternativeName { get; init; }

    /// <summary>How well a header matches this field. The best rank is 0, and null means no match.</summary>
    /// <param name="header">The header as it is written.</param>
    /// <param name="key">The header in upper case, without accents, spaces and punctuation.</param>
    public int? Rank(string header, string key)
    {
        if (HeaderNames.Rank(Name, key) is { } rank)
        {
            return rank;
        }

        if (AlternativeName is not null && HeaderNames.Rank(AlternativeName, key) is { } alternativeRank)
        {
            return alternativeRank + LooseMatchPenalty;
        }

        // If the field has units, only a known unit may follow its name. Any other text might be an unknown unit.
        if (Units is { BaseUnit: not "" })
        {
            return MatchWithUnit(key)?.Rank;
        }

        // For other fields, text in brackets after the name, such as "(pcs)", is ignored.
        int remarkStart = header.IndexOfAny(['(', '[']);
        return remarkStart > 0 ? HeaderNames.Rank(Name, Spelling.Key(header[..remarkStart])) + LooseMatchPenalty : null;
    }

    /// <summary>The conversion factor of the unit in a header such as "Weight (g)"; null if it has none.</summary>
    public decimal? UnitFactorIn(string header) =>
        MatchWithUnit(Spelling.Key(header))?.Factor
        ?? header.Split(' ', '_', '(', ')', '[', ']', '/', ',')
            .Select(word => Units?.FactorOf(word))
            .LastOrDefault(factor => factor > 0);

    // Matches a usual header followed by a unit, such as "Weight kg", "Gewicht in kg" or "Weight kg per unit".
    private (int Rank, decimal Factor)? MatchWithUnit(string key)
    {
        foreach (string unit in Units?.Keys ?? [])
        {
            string[] suffixes = [unit, "IN" + unit, "EN" + unit, unit + "UNIT", unit + "PERUNIT", unit + "STK"];
            foreach (string suffix in suffixes)
            {
                if (key.EndsWith(suffix, StringComparison.Ordinal)
                    && HeaderNames.Rank(Name, key[..^suffix.Length]) is { } rank)
                {
                    return (rank, Units!.FactorOf(unit) ?? 1);
                }
            }
        }

        return null;
    }
}
