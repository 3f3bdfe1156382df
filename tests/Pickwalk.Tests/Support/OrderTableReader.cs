using Pickwalk.Formats;
using Pickwalk.Formats.Input;

namespace Pickwalk.Tests.Support;

/// <summary>Reads order tables, and words the result so that a test can state it in one line.</summary>
internal static class OrderTableReader
{
    public const string Header = "order,sku,location,quantity\n";

    public static ReadOptions Usual { get; } = new() { Warehouse = Make.Warehouse, Carts = [Make.Cart("orders", 4)] };

    public static ProblemFile Read(string text, ReadOptions? options = null) => Read(Make.File(text, "orders.csv"), options);

    public static ProblemFile Read(InputFile file, ReadOptions? options = null) => ProblemFile.Read(file, options ?? Usual);

    public static ReadOptions With(string products) => Usual with { Products = Make.File(products, "products.csv") };

    public static string Refusal(string text, ReadOptions? options = null) =>
        Assert.Throws<InputException>(() => Read(text, options)).Message;

    /// <summary>Such as "1:MUG@1-2x3" for three mugs from 1-2 in order 1.</summary>
    public static string Lines(this ProblemFile file) => string.Join(' ', file.Problem.Orders.SelectMany(order => order.Lines.Select(
        line => FormattableString.Invariant($"{order.Id}:{line.Sku}@{line.Location}x{line.Quantity:0.######}"))));

    public static string Skipped(this ProblemFile file) =>
        string.Join(", ", file.Tables[0].SkippedRows.Select(rows => $"{rows.Value} {rows.Key}"));

    public static OrderLine[] AllLines(this ProblemFile file) => [.. file.Problem.Orders.SelectMany(order => order.Lines)];
}
