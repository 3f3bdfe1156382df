using static Pickwalk.Tests.SolverRules.RuleCases;

namespace Pickwalk.Tests.SolverRules;

/// <summary>What may go on a cart together, and what the parts of a split order weigh.</summary>
public class LoadTests
{
    [Theory]
    [InlineData("1", null, null, "1")]
    [InlineData("a / b", null, "a", "b")]
    [InlineData("a / b", "c", "a", "b / c")]
    public void Groups_that_are_spelt_alike_stay_apart(string? order1, string? line1, string? order2, string? line2)
    {
        static Order Grouped(string id, string? ofOrder, string? ofLine) =>
            new(id, [new OrderLine("P", "1-1") { Group = ofLine }]) { Group = ofOrder };

        var plan = Solve([Pairs], new(), Grouped("a", order1, line1), Grouped("b", order2, line2));

        Assert.Equal(2, plan.Batches.Length);
    }

    [Theory]
    [InlineData(30)]
    [InlineData(20.5)]
    public void A_stated_load_does_not_hide_a_unit_that_is_too_heavy(decimal stated)
    {
        var order = new Order("a", [Line("ANVIL", 1, 25), Line("PIN", 9, 0.1m)]) { Load = Amount("weight", stated) };

        var plan = Solve([Make.Cart("weight", 20)], new() { Oversize = Oversize.Split }, order);

        Assert.Contains("one unit of ANVIL weighs", plan.Unplanned.Single().Reason);
    }

    [Fact]
    public void A_part_carries_its_own_lines_and_its_share_of_the_rest()
    {
        // The lines weigh 26, so each of the four units also carries 1 of the packaging.
        var order = new Order("a", [Line("A", 1, 17), Line("B", 3, 3, "5-9")]) { Load = Amount("weight", 30) };

        var plan = Solve([Make.Cart("weight", 20)], new() { Oversize = Oversize.Split }, order);

        Assert.Equal([12, 18], plan.Batches.Select(batch => batch.Load["weight"]).Order());
    }

    [Theory]
    [InlineData(0.4, 1)]
    [InlineData(3, 3)]
    public void A_split_penalty_is_never_rounded_down(double penalty, long ticks)
    {
        var problem = ProblemOf([Pairs], new() { SplitPenalty = penalty }, Make.Order("a", "1-1"));
        var layout = Pickwalk.Layouts.LayoutFactory.LayoutOf(problem.Warehouse, problem.Locations, threads: 1);

        Assert.Equal(ticks, new Pickwalk.Routing.CostModel(problem, layout).SplitPenalty);
    }

    [Fact]
    public void A_split_penalty_takes_a_picker_no_time()
    {
        var problem = ProblemOf([Pairs], new(), Make.Order("a", "1-1"));
        var shares = Waves.OpenWork.Of(problem, []).Shares;
        var windows = new Scheduling.TimeWindows([TimeSpan.Zero], shares, _ => TimeSpan.Zero);

        Assert.Equal(
            30, windows.ToTimedBatch(new Pickwalk.Routing.SearchBatch(0) { Cost = 100, Penalty = 70 }).Duration);
    }

    [Fact]
    public void Parts_of_one_order_in_the_same_batch_count_as_one_order()
    {
        Cart[] carts =
        [
            Make.Cart("orders", 6).WithLimit("weight", 20) with { Trips = 1 },
            Make.Cart("orders", 2).WithLimit("weight", 5),
        ];

        var plan = Solve(carts, new() { Oversize = Oversize.Split }, new Order("a", [Line("P", 6, 5)]));

        Assert.Equal([1, 1, 1], plan.Batches.Select(batch => batch.Load["orders"]));
    }

    [Fact]
    public void A_stated_load_far_below_the_lines_gets_a_warning_when_the_order_has_to_be_split()
    {
        var order = new Order("a", [Line("P", 2000, 15)]) { Load = Amount("weight", 30) };

        var plan = Solve([Make.Cart("weight", 20)], new() { Oversize = Oversize.Split }, order);

        Assert.Equal("too-many-parts", plan.Unplanned.Single().Code);
        Assert.Equal("stated-load-below-lines", plan.Diagnostics.Single().Code);
    }
}
