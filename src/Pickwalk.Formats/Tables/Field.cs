using Pickwalk.Formats.Input;

namespace Pickwalk.Formats.Tables;

/// <summary>Something that a column can hold. Its usual headers stand under its name in headers.json.</summary>
internal sealed record Field(string Name)
{
    public static Field Order { get; } = new("order") { IsCode = true };

    public static Field Sku { get; } = new("sku") { IsCode = true };

    public static Field Location { get; } = new("location") { IsCode = true };

    public static Field Quantity { get; } = new("quantity") { Units = Units.Pieces };

    public static Field Product { get; } = new("name") { IsDecoration = true };

    /// <summary>A product's name where "name" can mean nothing else.</summary>
    public static Field Title { get; } = Product with { AlsoHeaded = "title" };

    public static Field Weight { get; } = new("weight") { Units = Units.Weight, Unit = new("weightUnit") };

    public static Field Volume { get; } = new("volume") { Units = Units.Volume, Unit = new("volumeUnit") };

    public static Field Stock { get; } = new("stock") { Units = Units.Pieces };

    public static Field Seconds { get; } = new("seconds") { Units = Units.Time };

    public static Field Due { get; } = new("due");

    public static Field Release { get; } = new("release");

    public static Field Priority { get; } = new("priority");

    public static Field Aisle { get; } = new("aisle");

    public static Field Bay { get; } = new("bay") { Units = Units.None };

    public static Field X { get; } = new("x") { Units = Units.None };

    public static Field Y { get; } = new("y") { Units = Units.None };

    public static Field Node { get; } = new("node") { IsCode = true };

    public static Field From { get; } = new("from") { IsCode = true };

    public static Field To { get; } = new("to") { IsCode = true };

    public static Field Length { get; } = new("length") { Units = Units.None };

    public static Field OneWay { get; } = new("oneWay");

    /// <summary>Whether it identifies something, so that every character counts.</summary>
    public bool IsCode { get; private init; }

    /// <summary>Whether no plan depends on it, so that the first of several columns will do.</summary>
    public bool IsDecoration { get; private init; }

    /// <summary>Null unless it is a number.</summary>
    public Units? Units { get; private init; }

    /// <summary>The column that may give each row's unit.</summary>
    public Field? Unit { get; private init; }

    private string? AlsoHeaded { get; init; }

    /// <summary>How surely a header stands for this field, from 0 for the surest; null if it does not.</summary>
    public int? Rank(string header, string key)
    {
        const int Doubtful = 100;
        bool isMeasure = Units is { Own: not "" };
        return HeaderNames.Rank(Name, key)
            ?? (AlsoHeaded is null ? null : HeaderNames.Rank(AlsoHeaded, key) + Doubtful)
            ?? (isMeasure ? SplitUnit(key)?.Rank

            // A remark such as "(pcs)" does no harm, but one on a measure may be a unit that is not known.
            : header.IndexOfAny(['(', '[']) is > 0 and var remark ? HeaderNames.Rank(Name, Spelling.Key(header[..remark])) + Doubtful
            : null);
    }

    /// <summary>What the unit that a header names is in Pickwalk's own; null if it names none.</summary>
    public decimal? FactorIn(string header) => SplitUnit(Spelling.Key(header))?.Factor
        ?? header.Split(' ', '_', '(', ')', '[', ']', '/', ',').Select(word => Units?.FactorOf(word)).LastOrDefault(factor => factor > 0);

    private (int Rank, decimal Factor)? SplitUnit(string key)
    {
        foreach (string unit in Units?.Keys ?? [])
        {
            foreach (string ending in new[] { unit, "IN" + unit, "EN" + unit, unit + "UNIT", unit + "PERUNIT", unit + "STK" })
            {
                if (key.EndsWith(ending, StringComparison.Ordinal) && HeaderNames.Rank(Name, key[..^ending.Length]) is { } rank)
                {
                    return (rank, Units!.FactorOf(unit) ?? 1);
                }
            }
        }

        return null;
    }
}
