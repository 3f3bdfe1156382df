using System.Text;
using Pickwalk.Formats;
using Pickwalk.Formats.Input;
using static Pickwalk.Tests.Support.OrderTableReader;

namespace Pickwalk.Tests.Files;

/// <summary>The readers say so when they ignore or change an option or a column.</summary>
public class UnusedOptionTests
{
    private const string Table = Header + "1,A,1-1,1";
    private const string Json = """{ "orders": [{ "id": "1", "lines": [{ "sku": "A", "location": "1-1" }] }] }""";

    [Fact]
    public void A_sheet_needs_a_workbook() =>
        AssertUnused("sheets", "Monday", Read(Table, DefaultOptions with { Sheets = Pair("orders", "Monday") }));

    [Fact]
    public void A_column_needs_its_table()
    {
        AssertUnused(
            "columns", "products.sku", Read(Table, DefaultOptions with { Columns = Pair("products.sku", "Code") }));
        AssertUnused("columns", "order", Read(Json, DefaultOptions with { Columns = Pair("order", "Ref") }));
        Assert.Empty(Read(Json, DefaultOptions with { Columns = Pair("weight", "") }).Warnings);
    }

    [Fact]
    public void A_code_page_and_a_decimal_mark_need_some_table()
    {
        AssertUnused("encoding", "iso-8859-1", Read(Json, DefaultOptions with { Encoding = Encoding.Latin1 }));
        AssertUnused("decimal", "comma", Read(Json, DefaultOptions with { DecimalMark = DecimalMark.Comma }));
        Assert.Empty(Read(Json, WithProducts("sku,bin\nA,1-1") with { DecimalMark = DecimalMark.Comma }).Warnings);
    }

    [Fact]
    public void A_warehouse_overrides_a_warehouse_file() => AssertUnused(
        "warehouse", "site.json", Read(Table, DefaultOptions with { WarehouseFile = Make.File("{}", "site.json") }));

    [Theory]
    [InlineData(MainzTests.Sample)]
    [InlineData(LayoutFileTests.Grenoble)]
    public void A_benchmark_file_does_not_use_a_product_table(string text) => AssertUnused(
        "products", "p.csv", Read(text, new ReadOptions { Products = Make.File("sku,weight\n7,1", "p.csv") }));

    [Fact]
    public void A_chosen_weight_column_without_a_limit_is_listed_as_unused() => Assert.Equal(
        "Mass, unused without a limit on weight",
        Read("order,sku,bin,qty,Mass\n1,A,1-1,1,2", DefaultOptions with { Columns = Pair("weight", "Mass") })
            .Tables[0].Columns["weight"]);

    [Theory]
    [InlineData("kg", 1)]
    [InlineData("grams", 0)]
    public void A_column_of_units_that_contradicts_the_header_gives_a_warning(string unit, int warnings)
    {
        var options = DefaultOptions with { Carts = [Make.Cart("weight", 9)] };

        var file = Read($"order,sku,bin,qty,Weight (g),Weight unit\n1,A,1-1,1,2,{unit}", options);

        Assert.Equal(warnings, file.Diagnostics.Count(found => found is { Code: "unit-assumed", Value: "kg" }));
        Assert.Equal(warnings, file.Diagnostics.Length);
    }

    [Fact]
    public void A_second_column_with_the_header_to_group_by_gives_a_warning()
    {
        var file = Read("order,sku,bin,qty,Zone,Zone\n1,A,1-1,1,a,b", DefaultOptions with { GroupBy = ["zone"] });

        Assert.Equal("ambiguous-column", file.Diagnostics.Single().Code);
    }

    [Fact]
    public void A_start_before_the_plans_own_gives_a_warning()
    {
        var origin = new DateTimeOffset(2027, 3, 4, 8, 0, 0, TimeSpan.Zero);
        var options =
            DefaultOptions with { From = "2027-03-04 07:00Z", Rules = rules => rules with { Origin = origin } };

        Assert.Contains("is before the plan's start", Read(Table, options).Warnings.Single());
    }

    private static Dictionary<string, string> Pair(string key, string value) => new() { [key] = value };

    private static void AssertUnused(string setting, string value, ProblemFile file)
    {
        var warning = Assert.Single(file.Diagnostics);
        Assert.Equal(("option-not-applicable", setting, value), (warning.Code, warning.Field, warning.Value));
    }
}
