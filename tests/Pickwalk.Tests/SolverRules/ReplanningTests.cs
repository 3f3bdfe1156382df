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
}
