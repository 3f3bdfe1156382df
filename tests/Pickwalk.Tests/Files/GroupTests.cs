using Pickwalk.Formats;
using static Pickwalk.Tests.Support.OrderTableReader;

namespace Pickwalk.Tests.Files;

/// <summary>The groups that order lines get from the columns that the user groups by.</summary>
public class GroupTests
{
    [Fact]
    public void Groups_come_from_any_column_of_the_orders_or_the_products()
    {
        const string Orders = "order,sku,qty,Carrier\n1,A,1,DHL\n1,B,1,\n2,A,1,dhl\n3,A,1,\n4,B,1,";
        var options = WithProducts("sku,bin,zone\nA,1-1,\nB,1-2,cold") with { GroupBy = ["carrier", "Zone"] };

        Assert.Equal(["DHL", "DHL / cold", "DHL", null, "cold"], GroupsIn(Read(Orders, options)));
        Assert.Contains(
            "no column 'Carier'. Did you mean 'Carrier'?", ErrorMessage(Orders, options with { GroupBy = ["Carier"] }));
    }

    [Fact]
    public void A_route_and_a_zone_with_the_same_name_are_different_groups()
    {
        var options = WithProducts("sku,bin,zone\nA,1-1,\nB,1-2,1") with { GroupBy = ["route", "zone"] };

        var file = Read("order,sku,qty,route\n1,A,1,1\n2,B,1,", options);

        Assert.Equal(["1", "(none) / 1"], GroupsIn(file));
        Assert.Equal(2, Solver.Solve(file.Problem, Make.Quick).Batches.Length);
    }

    [Fact]
    public void Lines_have_the_same_group_exactly_if_all_their_values_are_equal()
    {
        string[] values = ["", "-", "a", "a / a", "a / -", "(none)", "(none) / a", "a (2)"];
        string products = "sku,bin,zone\n" + string.Join('\n', values.Select((zone, sku) => $"P{sku},1-1,{zone}"));
        string[] combinations =
        [
            .. from route in values
               from dock in values
               from sku in Enumerable.Range(0, values.Length)
               select $"P{sku},1,{route},{dock}",
        ];
        string orders = "order,sku,qty,route,dock\n"
            + string.Join('\n', combinations.Concat(combinations).Select((cells, id) => $"SO{id},{cells}"));

        var groups = GroupsIn(Read(orders, WithProducts(products) with { GroupBy = ["route", "dock", "zone"] }));

        Assert.Equal(combinations.Length, groups.Distinct().Count());
        Assert.Equal(groups[..combinations.Length], groups[combinations.Length..]);
    }

    [Fact]
    public void A_product_whose_rows_only_look_alike_when_joined_is_refused()
    {
        var options =
            WithProducts("sku,bin,zone,hall\nA,1-1,a / b,c\nA,1-2,a,b / c") with { GroupBy = ["zone", "hall"] };

        Assert.Contains("'A' has another group in another row", ErrorMessage("order,sku,qty\n1,A,1", options));
    }

    [Fact]
    public void A_lines_group_in_json_differs_from_a_products_group_with_the_same_name()
    {
        const string Json =
            """{ "orders": [{ "id": "1", "lines": [{ "sku": "A", "group": "1" }, { "sku": "B" }] }] }""";
        var options = WithProducts("sku,bin,zone\nA,1-1,\nB,1-2,1") with { GroupBy = ["zone"] };

        Assert.Equal(["1", "(none) / 1"], GroupsIn(Read(Json, options)));
    }

    private static string?[] GroupsIn(ProblemFile file) => [.. file.AllLines().Select(line => line.Group)];
}
