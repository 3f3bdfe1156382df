using static Pickwalk.Tests.SolverRules.RuleCases;

namespace Pickwalk.Tests.SolverRules;

/// <summary>Which stock a pick counts against.</summary>
public class StockTests
{
    private static readonly AisleWarehouse Shelves = new(5, [3], [10], 1, 1) { LocationCode = "{aisle}-{bay}-{*}" };

    [Theory]
    [InlineData("MUG", "1-2-A", false)]
    [InlineData("MUG", "001-02-a", false)]
    [InlineData("mug", "1-02-A", false)]
    [InlineData("MUG", "1-02-B", true)]
    [InlineData("MUG", "1-20-A", true)]
    [InlineData("MUGS", "1-02-A", true)]
    public void A_limit_holds_for_every_spelling_of_its_bin_and_product(string sku, string bin, bool isPlanned)
    {
        var rules = new Rules { Stock = [new(sku, bin, 1)] };

        var plan =
            Solver.Solve(new Problem(Shelves, [Pairs], [new("a", [new("MUG", "1-02-A", 2)])], rules), Make.Quick);

        Assert.Equal(isPlanned, plan.Unplanned.IsEmpty);
    }

    [Fact]
    public void Two_spellings_in_the_orders_draw_on_one_stock()
    {
        Order[] orders =
            [new("a", [new("x", "1-02", 2)]), new("b", [new("X", "1-2", 1)]), new("c", [new("x", null, 1)])];

        var plan = Solve([Pairs], new() { Stock = [new("X", "01-2", 2), new("X", "1-002", 1)] }, orders);

        Assert.Equal("c", plan.Unplanned.Single().Order);
    }

    [Fact]
    public void Names_that_the_warehouse_or_the_stock_tells_apart_stay_apart()
    {
        var graph = new GraphWarehouse([new("dock", "1", 1), new("dock", "01", 2)], "dock");
        var rules = new Rules { Stock = [new("x", "1", 0), new("X", "1", 5)] };
        Order[] orders = [new("a", [new("x", "01")]), new("b", [new("x", "1")]), new("c", [new("X", "1")])];

        var plan = Solver.Solve(new Problem(graph, [Pairs], orders, rules), Make.Quick);

        Assert.Equal(("b", "look-alike-skus"), (plan.Unplanned.Single().Order, plan.Diagnostics.Single().Code));
    }

    [Theory]
    [InlineData("1-2", "2-2")]
    [InlineData(null, "2-2")]
    [InlineData("1-2", null)]
    [InlineData(null, null)]
    public void A_limit_on_a_whole_product_holds_for_bins_without_a_quantity(string? first, string? second)
    {
        var rules = new Rules { Stock = [new("P", null, 3), new("P", "1-2"), new("P", "3-2")] };

        var plan = Solve([Pairs], rules, new("a", [new("P", first, 3)]), new("b", [new("P", second, 1)]));

        Assert.Equal("b", plan.Unplanned.Single().Order);
    }

    [Theory]
    [InlineData(null)]
    [InlineData("1-1")]
    public void Scarce_stock_and_few_trips_go_to_the_first_of_many_orders(string? location)
    {
        Order[] orders = [.. Enumerable.Range(1, 20_000).Select(id => new Order($"{id}", [new("P", location)]))];

        var plan = Solve([Make.Cart("orders", 8) with { Trips = 1 }], new() { Stock = [new("P", "1-1", 9)] }, orders);

        Assert.Equal(orders[..8].Select(order => order.Id), plan.Batches.Single().Orders);
        Assert.All(plan.Unplanned, entry => Assert.Equal("no-trip", entry.Code));
    }

    [Fact]
    public void A_bin_that_cannot_be_reached_does_not_limit_another_of_a_similar_name()
    {
        var graph = new GraphWarehouse([new("dock", "1", 1), new("island", "01", 2)], "dock");
        var rules = new Rules { Stock = [new("P", "01", 0)] };

        var plan = Solver.Solve(new Problem(graph, [Pairs], [new("a", [new("P", "1")])], rules), Make.Quick);

        Assert.Empty(plan.Unplanned);
    }
}
