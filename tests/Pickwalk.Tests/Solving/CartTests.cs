namespace Pickwalk.Tests.Solving;

public class CartTests
{
    [Theory]
    [InlineData("orders", 2, 3)]
    [InlineData("lines", 6, 2)]
    [InlineData("units", 9, 6)]
    [InlineData("weight", 15, 2)]
    [InlineData("volume", 1, 3)]
    [InlineData("Crates", 24, 1)]
    public void Each_kind_of_limit_holds(string measure, int limit, int batches)
    {
        OrderLine[] lines = [new("A", "1-1", 2) { Weight = 1, Volume = 0.25m }, new("A", "1-1", 3) { Weight = 1 }];
        var orders = Enumerable.Range(0, 6)
            .Select(id => new Order($"{id}", lines) { Load = new Dictionary<string, decimal> { ["crates"] = 4 } });

        var plan = Solver.Solve(new Problem(Make.Warehouse, Make.Cart(measure, limit), orders), Make.Quick);

        Assert.Equal(batches, plan.Batches.Length);
        Assert.All(
            plan.Batches.SelectMany(batch => batch.Stops.Single().Picks), pick => Assert.Equal(5, pick.Quantity));
    }

    [Theory]
    [InlineData("0.2", 1)]
    [InlineData("0.2000000001", 2)]
    [InlineData("0.20000000000000000001", 2)]
    public void Decimal_loads_add_up_exactly(string weight, int batches)
    {
        Order[] orders =
        [
            Make.OrderWithWeight("a", 0.1m),
            Make.OrderWithWeight("b", decimal.Parse(weight, System.Globalization.CultureInfo.InvariantCulture)),
        ];

        Assert.Equal(batches,
            Solver.Solve(new Problem(Make.Warehouse, Make.Cart("weight", 0.3m), orders), Make.Quick).Batches.Length);
    }

    [Fact]
    public void An_order_that_cannot_be_planned_is_listed_with_its_reason_and_holds_up_no_other()
    {
        Order[] orders =
        [
            Make.OrderWithWeight("heavy", 350),
            Make.OrderWithWeight("fine", 1),
            Make.OrderWithWeight("far", 1, "9-1"),
            Make.OrderWithWeight("odd", 1, "dock"),
            Make.OrderWithWeight("lost", 1, ""),
            new("void", []),
        ];

        var plan = Solver.Solve(new Problem(Make.Warehouse, Make.Cart("weight", 20), orders));

        Assert.Equal(["fine"], plan.Batches.Single().Orders);
        Assert.Equal(
            [
                "heavy weighs 350; the cart takes 20",
                "far needs location 9-1, which is in aisle 9; the warehouse has aisles 1 to 5",
                "odd needs location dock, which does not follow the pattern {aisle}-{bay}",
                "lost has no location for P",
                "void has nothing to pick",
            ],
            plan.Unplanned.Select(entry => $"{entry.Order} {entry.Reason}"));
    }

    [Fact]
    public void A_missing_weight_gives_a_warning()
    {
        var plan = Solver.Solve(
            new Problem(
                Make.Warehouse, Make.Cart("weight", 20), [Make.OrderWithWeight("a", 1), Make.Order("b", "2-2")]),
            Make.Quick);

        Assert.Contains("One line has no weight, such as P2-2 in order b", plan.Warnings.Single());
    }

    [Theory]
    [InlineData(0, 5, 0)]
    [InlineData(300, 1, 300)]
    [InlineData(300, 1000, 1)]
    [InlineData(4200, 2100, 2)]
    public void Extreme_carts_and_waves_are_planned(int count, int limit, int batches)
    {
        var orders = Enumerable.Range(0, count).Select(id => Make.Order($"{id}", $"5-{(id % 2) + 9}"));

        Assert.Equal(
            batches,
            Solver.Solve(
                new Problem(Make.Warehouse, Make.Cart("orders", limit), orders),
                Make.Quick with { Iterations = 100, Initial = InitialBatching.FirstCome }).Batches.Length);
    }
}
