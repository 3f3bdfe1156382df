using static Pickwalk.Tests.Support.OrderTableReader;

namespace Pickwalk.Tests.Files;

/// <summary>How SKUs and location codes are matched to the product table and the warehouse.</summary>
public class CodeTests
{
    private const string Products =
        "sku,bin\nMug,1-1\nrug,1-2\nRUG,1-3\n0017,2-1\n90.750,2-2\n90.75,2-3\n05,3-1\n005,3-2\n1.50,3-3";

    [Theory]
    [InlineData("MUG", "Mug@1-1", null)]
    [InlineData("rug", "rug@1-2", null)]
    [InlineData("90.750", "90.750@2-2", null)]
    [InlineData("90.75", "90.75@2-3", null)]
    [InlineData("17", "0017@2-1", "'17' was taken as '0017', the only product")]
    [InlineData("1,5", "1.50@3-3", "'1,5' was taken as '1.50'")]
    [InlineData("017", "017@", null)]
    [InlineData("Rug", "Rug@", "could be more than one product of products.csv: 'rug' or 'RUG'")]
    [InlineData("5", "5@", "'05' or '005'")]
    public void A_sku_is_matched_only_where_one_match_is_possible(string sku, string line, string? warning)
    {
        var file = Read($"order;sku;qty\n1;{sku};1", WithProducts(Products));

        Assert.Equal($"1:{line}x1", file.Lines());
        AssertWarns(warning, file.Warnings.SingleOrDefault());
    }

    [Fact]
    public void The_zeros_may_have_been_dropped_from_the_products() =>
        Assert.Equal("1:0017@1-1x1", Read("order,sku,qty\n1,0017,1", WithProducts("sku,bin\n17,1-1")).Lines());

    [Fact]
    public void Products_give_what_lines_lack_in_tables_and_in_json()
    {
        const string German = "Artikel;Bezeichnung;Lagerplatz;Gewicht (g)\nA;Käse;1-1;500\nB;;1-2;250\nC;unused;;heavy";
        var options = WithProducts(German) with { Carts = [Make.Cart("weight", 9)] };
        const string Json = """
            { "orders": [{ "id": "1", "lines": [{ "sku": "a" }, { "sku": "B", "location": "2-2", "weight": 3 }] }] }
            """;

        Assert.All(["order,sku,bin,qty,weight\n1,a,,1,\n1,B,2-2,1,3", Json], text => Assert.Equal(
            [("A", "Käse", "1-1", 0.5m), ("B", null, "2-2", 3m)],
            Read(text, options).AllLines().Select(line => (line.Sku, line.Name, line.Location, line.Weight ?? 0))));
    }

    [Fact]
    public void Errors_in_orders_and_products_are_reported_together()
    {
        var options = WithProducts("sku,weight,bin\nA,1,1-1\nA,2,1-1") with { Carts = [Make.Cart("weight", 9)] };

        string message = ErrorMessage("order,sku,qty\n1,A,x", options);

        Assert.Contains("orders.csv, row 2, column 'qty'", message);
        Assert.Contains("products.csv, row 3, column 'weight': '2' contradicts another row: row 2", message);
    }

    [Theory]
    [InlineData("{aisle}-{bay}", "a-1|A-1", "A-1 A-1", null)]
    [InlineData("{aisle:2}{bay:2}", "102", "0102", "'102' was taken as '0102', the only location")]
    [InlineData("{aisle:2}{bay:2}{*}", "10101|110101", "10101 110101", "'10101' is shorter than other codes")]
    [InlineData("{aisle}-{bay}", "02-Jan", "02-Jan", "turned into a date")]
    [InlineData("{aisle}-{bay}", "1. Mrz", "1. Mrz", "turned into a date")]
    [InlineData("{aisle}-{bay}-{*}", "1/2/2003", "1/2/2003", "turned into a date")]
    [InlineData("{aisle}-{bay}-{*}", "01-02-2003", "01-02-2003", "turned into a date")]
    [InlineData("{aisle}.{bay}.{*}", "01.02.03", "01.02.03", null)]
    public void A_location_is_matched_to_the_pattern(string pattern, string cells, string locations, string? warning)
    {
        var warehouse = new AisleWarehouse(12, [3], [10], 1, 1) { LocationCode = pattern };
        string rows = string.Join('\n', cells.Split('|').Select(cell => $"1,A,{cell},1"));

        var file = Read(Header + rows, DefaultOptions with { Warehouse = warehouse });

        Assert.Equal(locations, string.Join(' ', file.AllLines().Select(line => line.Location)));
        AssertWarns(warning, file.Warnings.SingleOrDefault());
    }

    [Fact]
    public void Letter_case_does_not_matter_in_the_names_of_nodes()
    {
        var options = DefaultOptions with { Warehouse = new GraphWarehouse([new("dock", "Shelf 1", 1)], "dock") };

        Assert.Equal("1:A@Shelf 1x1", Read(Header + "1,A,SHELF\u00A01,1", options).Lines());
    }

    private static void AssertWarns(string? expected, string? actual)
    {
        Assert.Equal(expected is null, actual is null);
        Assert.Contains(expected ?? "", actual ?? "");
    }
}
