using Pickwalk.Formats;
using Pickwalk.Formats.Input;

namespace Pickwalk.Tests.Support;

/// <summary>Reads order tables, and describes the result in a short text that a test can compare.</summary>
internal static class OrderTableReader
{
    public const string Header = "order,sku,location,quantity\n";

    public static ReadOptions DefaultOptions { get; } =
        new() { Warehouse = Make.Warehouse, Carts = [Make.Cart("orders", 4)] };

    public static ProblemFile Read(string text, ReadOptions? options = null) =>
        Read(Make.File(text, "orders.csv"), options);

    public static ProblemFile Read(InputFile file, ReadOptions? options = null) =>
        ProblemFile.Read(file, options ?? DefaultOptions);

    /// <summary>The default options, with a product table that has the given text.</summary>
    public static ReadOptions WithProducts(string products) =>
        DefaultOptions with { Products = Make.File(products, "products.csv") };

    /// <summary>The message of the error that reading the table must give.</summary>
    public static string ErrorMessage(string text, ReadOptions? options = null) =>
        Assert.Throws<InputException>(() => Read(text, options)).Message;

    /// <summary>All order lines, such as "1:MUG@1-2x3" for three mugs from 1-2 in order 1.</summary>
    public static string Lines(this ProblemFile file) => string.Join(
        ' ',
        from order in file.Problem.Orders
        from line in order.Lines
        select FormattableString.Invariant($"{order.Id}:{line.Sku}@{line.Location}x{line.Quantity:0.######}"));

    /// <summary>How many rows of the order table were skipped, for each reason.</summary>
    public static string Skipped(this ProblemFile file) =>
        string.Join(", ", file.Tables[0].SkippedRows.Select(rows => $"{rows.Value} {rows.Key}"));

    public static OrderLine[] AllLines(this ProblemFile file) =>
        [.. file.Problem.Orders.SelectMany(order => order.Lines)];
}
