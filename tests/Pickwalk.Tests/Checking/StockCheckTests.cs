using Pickwalk.Checking;
using static Pickwalk.Tests.Checking.TestPlans;

namespace Pickwalk.Tests.Checking;

/// <summary>Which stock rows a pick counts against.</summary>
public class StockCheckTests
{
    // It has at different points, a-1 at the same point as A-1, and no A-001.
    private static readonly GraphWarehouse Graph = new([new("A-1", "A-01", 1), new("A-1", "B-2", 1)], "A-1")
    {
        Bins = new Dictionary<string, string> { ["a-1"] = "A-1" },
    };

    // Each case picks 2 units of x at A-1. Rows are written as "SKU location quantity", with - for none.
    [Theory]
    [InlineData("x A-1 2", true)]
    [InlineData("x A-1 1", false)]
    [InlineData("x A-1 1, x a-1 1", true)]
    [InlineData("X A-1 1", false)]
    [InlineData("X A-1 1, x A-1 2", true)]
    [InlineData("x a-1 1", false)]
    [InlineData("x A-01 1", true)]
    [InlineData("x A-001 1", false)]
    [InlineData("x A-001 1, x A-1 2", true)]
    [InlineData("x A-001 1, x A-1 1", false)]
    [InlineData("x A-1 -", true)]
    [InlineData("x - 1", false)]
    [InlineData("x - 1, x - 1", true)]
    [InlineData("x - 1, x A-1 -", false)]
    [InlineData("x - 1, x A-1 2", true)]
    [InlineData("x - 1, x B-2 2", false)]
    public void A_pick_counts_against_the_same_product_in_the_same_bin(string rows, bool isEnough)
    {
        var plan = PlanOf(BatchOf(("A-1", "1", "x", 2, null)));

        var kinds = KindsIn(ProblemWith(rows, new OrderLine("x", "A-1", 2)), plan);

        Assert.Equal(isEnough ? [] : [ViolationKind.Overdrawn], kinds);
    }

    [Theory]
    [InlineData("x A-1 1, x B-2 1", true)]
    [InlineData("x A-1 1, x - 5", false)]
    [InlineData("x A-1 -, x B-2 -, x - 1", false)]
    [InlineData("x A-1 -, x - 2", true)]
    [InlineData("x A-1 1, x A-001 1", false)]
    public void An_order_may_be_unplanned_only_if_the_bins_with_a_row_cannot_cover_it(string rows, bool isCovered)
    {
        var plan = new Plan([], [new UnplannedOrder("1", "")], 0);

        var kinds = KindsIn(ProblemWith(rows, new OrderLine("x", null, 2)), plan);

        Assert.Equal(isCovered ? [ViolationKind.MissingOrder] : [], kinds);
    }

    [Theory]
    [InlineData(1, 2, true)]
    [InlineData(2, 1, true)]
    [InlineData(3, 0, true)]
    [InlineData(0, 3, false)]
    [InlineData(2, 2, false)]
    public void A_line_with_a_location_is_picked_there_and_another_in_any_bin(int atNamed, int atOther, bool isRight)
    {
        var problem = ProblemWith("x A-1 9, x B-2 9", new OrderLine("x", null, 2), new OrderLine("x", "A-1", 1));
        (string, string, string, decimal Units, int?)[] picks =
            [("A-1", "1", "x", atNamed, null), ("B-2", "1", "x", atOther, null)];

        var kinds = KindsIn(problem, PlanOf(BatchOf([.. picks.Where(pick => pick.Units > 0)])));

        Assert.Equal(isRight ? [] : [ViolationKind.WrongPick], kinds);
    }

    [Theory]
    [InlineData(3, true)]
    [InlineData(2, false)]
    public void A_started_batch_uses_up_its_stock_and_its_share_of_the_order(int stock, bool isEnough)
    {
        var started = BatchOf(("A-1", "1", "x", 2, null));
        var rules = new Rules { Stock = [new("x", "A-1", stock)], Earlier = new EarlierPlan(PlanOf(started), [1]) };
        var problem = new Problem(Graph, [Cart.Unlimited], [new Order("1", [new OrderLine("x", "A-1", 3)])], rules);

        var kinds = KindsIn(problem, PlanOf(started, BatchOf(("A-1", "1", "x", 1, null))));

        Assert.Equal(isEnough ? [] : [ViolationKind.Overdrawn], kinds);
    }

    private static Problem ProblemWith(string rows, params OrderLine[] lines)
    {
        var stock = rows.Split(", ").Select(row => row.Split(' ')).Select(cells => new StockBin(
            cells[0], cells[1] == "-" ? null : cells[1], int.TryParse(cells[2], out int units) ? units : null));
        return new Problem(Graph, [Cart.Unlimited], [new Order("1", lines)], new Rules { Stock = [.. stock] });
    }
}
