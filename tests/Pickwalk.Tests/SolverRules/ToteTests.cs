using static Pickwalk.Tests.SolverRules.RuleCases;

namespace Pickwalk.Tests.SolverRules;

/// <summary>How many totes an order takes, and which pick goes in which.</summary>
public class ToteTests
{
    private static readonly Rules TotesOfTen = new() { Tote = Amount("weight", 10) };

    [Fact]
    public void Two_lines_of_one_product_are_packed_by_their_own_weights()
    {
        var plan = Solve([Make.Cart("totes", 3)], TotesOfTen, new Order("a", [Line("P", 1, 2), Line("P", 3, 8)]));

        Assert.Equal(3, plan.Batches.Single().Load["totes"]);
    }

    [Fact]
    public void Many_small_units_do_not_hide_a_tighter_packing()
    {
        // First fit decreasing needs three totes, but 4.5 + 2.7 + 2.7 and 4.4 + 2.7 + 2.7 fit in two.
        OrderLine[] lines = [Line("A", 1, 4.5m), Line("B", 1, 4.4m), Line("C", 4, 2.7m), Line("D", 30, 0.01m)];

        var plan = Solve([Make.Cart("totes", 4)], TotesOfTen, new("a", lines), new("b", lines));

        Assert.Equal((1, true), (plan.Batches.Length, plan.Optimal));
    }

    [Fact]
    public void There_is_no_bound_if_the_number_of_totes_is_not_proven()
    {
        // The same lines with too many units to search. Two totes would do.
        OrderLine[] lines = [Line("A", 1, 4.5m), Line("B", 1, 4.4m), Line("C", 4, 2.7m), Line("D", 300, 0.001m)];

        var plan = Solve([Make.Cart("totes", 4)], TotesOfTen, new("a", lines), new("b", lines));
        var refused = Solve([Make.Cart("totes", 2)], TotesOfTen, new("a", lines), Make.OrderWithWeight("b", 1));

        Assert.Equal((null, false), (plan.LowerBound, plan.Optimal));
        Assert.Equal((null, "tote-count-unproven"), (refused.LowerBound, refused.Diagnostics.Single().Code));
    }

    [Theory]
    [InlineData(3000, 6, 3000)]
    [InlineData(3000, 4, 1500)]
    [InlineData(3000, 25, 3000)]
    [InlineData(3, 5000, 3)]
    [InlineData(50_000, 6, 50_000)]
    public void Large_quantities_get_the_totes_that_they_need(int units, decimal weight, int totes)
    {
        var plan = Solve([Make.Cart("totes", 50_000)], TotesOfTen, new Order("a", [Line("P", units, weight)]));

        Assert.Equal(totes, plan.Batches.Single().Load["totes"]);
        Assert.Equal(
            totes <= 10_000 ? totes : 0, Picks(plan).Select(pick => pick.Tote).OfType<int>().Distinct().Count());
    }

    [Fact]
    public void The_units_are_spread_over_a_stated_number_of_totes()
    {
        var order = new Order("a", [Line("P", 7, 6), Line("Q", 0.5m, 1)]) { Load = Amount("totes", 3) };

        var plan = Solve([Make.Cart("totes", 3)], new(), order);

        Assert.Equal(
            [3, 3, 1.5m], Picks(plan).GroupBy(pick => pick.Tote).Select(tote => tote.Sum(pick => pick.Quantity)));
        Assert.Equal(
            "stated-totes-too-few", Solve([Make.Cart("totes", 3)], TotesOfTen, order).Diagnostics.Single().Code);
    }
}
