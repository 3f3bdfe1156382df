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
            Make.Weighing("planned", 9),
            new("empty", []),
            Make.Order("lost", "9-9"),
            new("mixed", [new("A", "1-1") { Group = "cold" }, new("B", "1-2")]),
            Make.Weighing("heavy", 11),
            new("short", [new("SCARCE", "1-1", 2)]),
            Make.Weighing("waiting", 9),
        ];
        var plan = Solve([Make.Cart("weight", 10) with { Trips = 1 }], new() { Stock = [new("SCARCE", "1-1", 1)] }, orders);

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
}
