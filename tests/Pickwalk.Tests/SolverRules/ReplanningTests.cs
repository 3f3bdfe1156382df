using static Pickwalk.Tests.SolverRules.RuleCases;

namespace Pickwalk.Tests.SolverRules;

/// <summary>Planning again while some batches are already started.</summary>
public class ReplanningTests
{
    [Fact]
    public void A_started_pick_from_a_chosen_bin_counts_for_the_line_that_names_none()
    {
        var rules = new Rules { Stock = [new("P", "1-1")] };
        var first = Solve([Pairs], rules, FromAnyBin("a", 2));
        var grown = new Order("a", [new("P", "5-9", 2), new("P", null, 2)]);

        var plan = Solve([Pairs], rules with { Earlier = new EarlierPlan(first, [1]) }, grown);

        Assert.Equal(["1-1", "5-9"], plan.Batches.Select(batch => batch.Stops.Single().Location));
    }

    [Fact]
    public void A_started_order_of_very_many_lines_is_not_picked_again()
    {
        var order =
            new Order("a", Enumerable.Range(0, 20_000).Select(at => new OrderLine($"P{at}", $"{1 + (at % 5)}-3")));
        var first = Solve([Pairs], new(), order);

        var plan = Solve([Pairs], new() { Earlier = new EarlierPlan(first, [1]) }, order, Make.Order("b", "1-1"));

        Assert.Equal([["a"], ["b"]], plan.Batches.Select(batch => batch.Orders.ToArray()));
    }

    [Fact]
    public void A_started_pick_counts_for_the_line_of_its_batchs_group()
    {
        var order = new Order("a", [new("P", "1-2") { Group = "dry" }, new("P", "1-2") { Group = "cold" }]);
        var rules = new Rules { Oversize = Oversize.Split };
        var first = Solve([Pairs], rules, order);
        int cold = first.Batches.Single(batch => batch.Group == "cold").Number;

        var plan = Solve([Pairs], rules with { Earlier = new EarlierPlan(first, [cold]) }, order);

        Assert.Equal(["cold", "dry"], plan.Batches.Select(batch => batch.Group));
    }

    [Fact]
    public void If_it_is_not_known_which_line_was_picked_the_heavier_is_left()
    {
        Cart[] carts = [Make.Cart("weight", 20)];
        var first = Solve(carts, new(), new Order("a", [Line("P", 1, 5)]));
        Order[] orders = [new("a", [Line("P", 1, 18), Line("P", 1, 5)]), Make.OrderWithWeight("b", 15)];

        var plan = Solve(carts, new() { Earlier = new EarlierPlan(first, [1]) }, orders);

        Assert.Equal([5, 18, 15], plan.Batches.Select(batch => batch.Load["weight"]));
        Assert.Null(plan.LowerBound);
    }
}
