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
}
