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
}
