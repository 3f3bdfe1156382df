using static Pickwalk.Tests.SolverRules.RuleCases;

namespace Pickwalk.Tests.SolverRules;

/// <summary>Orders that are left out, and what a plan may then claim.</summary>
public class UnplannedTests
{
    [Fact]
    public void Each_reason_has_its_code()
    {
        Order[] orders =
        [
            Make.OrderWithWeight("planned", 9),
            new("empty", []),
            Make.Order("lost", "9-9"),
            new("mixed", [new("A", "1-1") { Group = "cold" }, new("B", "1-2")]),
            Make.OrderWithWeight("heavy", 11),
            new("short", [new("SCARCE", "1-1", 2)]),
            Make.OrderWithWeight("waiting", 9),
        ];
        var plan =
            Solve([Make.Cart("weight", 10) with { Trips = 1 }], new() { Stock = [new("SCARCE", "1-1", 1)] }, orders);

        Assert.Equal(
            ["nothing-to-pick", "unusable-location", "mixed-groups", "oversize", "out-of-stock", "no-trip"],
            plan.Unplanned.Select(entry => entry.Code));
    }

    [Fact]
    public void A_plan_that_leaves_out_every_order_is_not_optimal()
    {
        var plan = Solve([Pairs], new(), Make.Order("lost", "9-9"));

        Assert.Equal((false, null), (plan.Optimal, plan.LowerBound));
        Assert.True(Solve([Pairs], new(), Make.Order("lost", "9-9"), Make.Order("found", "1-1")).Optimal);
    }

    [Fact]
    public void There_is_no_bound_where_another_order_could_have_had_the_stock()
    {
        Order far = new("far", [new("P", "1-1"), new("Q", "5-10")]), near = new("near", [new("P", "1-1")]);
        var rules = new Rules { Stock = [new("P", "1-1", 1)] };

        Assert.Null(Solve([Pairs], rules, far, near).LowerBound);
        Assert.True(Solve([Pairs], rules, far, new("never covered", [new("P", "1-1", 2)])).Optimal);
    }

    [Fact]
    public void There_is_no_bound_where_splitting_could_avoid_a_limited_cart()
    {
        Cart[] carts = [Make.Cart("units", 2) with { Speed = 0.1, Trips = 1 }, Make.Cart("units", 1)];

        Assert.Null(
            Solve(carts, Timed with { Oversize = Oversize.Split }, new Order("a", [new("P", "1-5", 2)])).LowerBound);
    }
}
