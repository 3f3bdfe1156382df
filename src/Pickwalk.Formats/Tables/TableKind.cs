using Pickwalk.Formats.Input;

namespace Pickwalk.Formats.Tables;

/// <summary>A kind of table, such as orders or products, with the fields that it can and must have.</summary>
/// <param name="Name">The table's name in options.</param>
/// <param name="Fields">Its fields. If a column matches several, the earlier field gets it.</param>
/// <param name="Required">Lists of alternatives. At least one field of each list must have a column.</param>
internal sealed record TableKind(string Name, Field[] Fields, params Field[][] Required)
{
    private static readonly Field[] MeasureFields =
        [Field.Weight, Field.Volume, Field.Weight.UnitField!, Field.Volume.UnitField!];

    public static TableKind Orders { get; } = new(
        "orders",
        [
            Field.Order, Field.Sku, Field.Location, Field.Quantity, Field.ProductName, .. MeasureFields,
            Field.Due, Field.Release, Field.Priority,
        ],
        [Field.Order],
        [Field.Sku, Field.ProductName, Field.Location]);

    // ProductTitle is the product's name. It differs from ProductName in the headers that it accepts.
    public static TableKind Products { get; } = new(
        "products",
        [Field.Sku, Field.Location, Field.ProductTitle, .. MeasureFields, Field.Stock, Field.ExtraPickTime],
        [Field.Sku],
        [Field.Location, Field.Weight, Field.Volume, Field.ProductTitle, Field.Stock, Field.ExtraPickTime]);

    public static TableKind Locations { get; } = new(
        "locations",
        [Field.Location, Field.Aisle, Field.Bay, Field.Node, Field.X, Field.Y, Field.ExtraPickTime],
        [Field.Location, Field.Node]);

    public static TableKind Walkways { get; } = new(
        "warehouse", [Field.From, Field.To, Field.Length, Field.OneWay], [Field.From], [Field.To], [Field.Length]);

    public static TableKind[] All { get; } = [Orders, Products, Locations, Walkways];

    /// <summary>A field's key in <see cref="ReadOptions.Columns"/>, such as "sku" or "products.sku".</summary>
    public string KeyOf(Field field) => Name == Orders.Name ? field.Name : $"{Name}.{field.Name}";

    /// <summary>A copy of this kind of table, in which the given fields are also required.</summary>
    public TableKind Requiring(params Field[] fields) =>
        this with { Required = [.. Required, .. fields.Select(field => new[] { field })] };
}
