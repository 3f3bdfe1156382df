namespace Pickwalk.Tests.Modelling;

public class ProblemTests
{
    [Fact]
    public void Changing_what_was_passed_in_changes_nothing()
    {
        List<OrderLine> lines = [new("A", "1-1")];
        Dictionary<string, decimal> load = new() { ["Weight"] = 2 };
        List<Order> orders = [new("1", lines) { Load = load }];
        var problem = new Problem(Make.Warehouse, Cart.Unlimited, orders);

        lines.Clear();
        load.Clear();
        orders.Clear();

        Assert.Equal(("A", 2), (problem.Orders.Single().Lines.Single().Sku, problem.Orders[0].Load["weight"]));
    }

    [Fact]
    public void A_stated_load_overrides_the_lines()
    {
        var order = new Order("1", [new OrderLine("A", "1-1") { Weight = 50 }])
        {
            Load = new Dictionary<string, decimal> { ["weight"] = 2 },
        };

        Assert.Empty(Solver.Solve(new Problem(Make.Warehouse, Make.Cart("weight", 5), [order])).Unplanned);
    }

    [Fact]
    public void Contradictions_are_refused()
    {
        var order = Make.Order("1", "1-1");

        Assert.Throws<InvalidProblemException>(
            "orders", () => new Problem(Make.Warehouse, Cart.Unlimited, [order, order]));
        Assert.Throws<InvalidProblemException>(
            "cart", () => new Problem(Make.Warehouse, Make.Cart("wieght", 5), [order]));
        Assert.Throws<InvalidProblemException>("limit", () => Make.Cart("orders", 0));
        Assert.Throws<InvalidProblemException>("measure", () => Make.Cart("orders", 1).WithLimit("ORDERS", 2));
        Assert.Throws<InvalidProblemException>("quantity", () => new OrderLine("A", "1-1", -1));
        Assert.Throws<InvalidProblemException>("id", () => new Order(" ", []));
    }
}
